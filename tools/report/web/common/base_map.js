// A Leaflet map whose tiles are drawn from the roads in the page, not fetched.

const MAP_CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';
const TILE_SIZE = 512;
const CLOSEST_FIT = 17;

class BaseMap {
  /** `roads` is null for a problem that brings its own travel times. */
  constructor(roads) {
    this.roads = roads;
    this.levelOf = () => 0;
    this.map = L.map("map", { preferCanvas: true, maxZoom: 19, zoomSnap: 0.25, fadeAnimation: false });
    L.control.scale({ imperial: false, position: "bottomright" }).addTo(this.map);
    this.tiles = new Map();
    this.repaint = oncePerFrame(() => this.tiles.forEach((at, tile) => this.paint(tile, at)));
    if (roads) this.addRoads();
  }

  addRoads() {
    const layer = L.gridLayer({ tileSize: TILE_SIZE, attribution: MAP_CREDIT, updateWhenZooming: false });
    layer.createTile = (at) => {
      const tile = element("canvas", {});
      this.tiles.set(tile, at);
      this.paint(tile, at);
      return tile;
    };
    layer.on("tileunload", ({ tile }) => this.tiles.delete(tile)).addTo(this.map);
    const key = ({ name, colour, from }, level) => {
      const upTo = percent(CONGESTION[level - 1]?.from ?? 1);
      const title = `From ${percent(from)} to ${upTo} of the speed in the road's quickest hour`;
      return element("span.key", { title, style: { "--colour": colour } }, name);
    };
    fill(byId("congestion-key"), CONGESTION.map(key));
  }

  paint(tile, at) {
    const painter = new RoadPainter(tile, L.point(TILE_SIZE, TILE_SIZE), at.z, at.multiplyBy(TILE_SIZE));
    painter.paint(this.roads, this.levelOf);
  }

  /** `levelOf` gives a way's index into CONGESTION. */
  colourBy(levelOf) {
    this.levelOf = levelOf;
    this.repaint();
  }

  show(points) {
    this.map.fitBounds(L.latLngBounds(points), { padding: [28, 28], maxZoom: CLOSEST_FIT, animate: false });
  }
}
