// Draws roads on a canvas: a tile of the map, or the sketch on a driver's sheet.

/** By road class, from motorway down: the width at zoom 14, and the zoom from which it shows. */
const ROAD_STYLES = [
  [3.4, 0], [3.2, 0], [2.8, 0], [2.4, 9], [1.9, 10], [1.2, 11],
  [1.1, 11], [1, 12], [0.6, 14], [1, 0], [0.6, 14],
];
const ZOOM_FOR_BOTH_WAYS = 15;
const ZOOM_FOR_NAMES = 16;
/** How far beyond its own edge a canvas looks for wide roads and long names, in pixels. */
const PAINT_MARGIN = 24;

class RoadPainter {
  /** `corner` is the canvas's top left in the pixels of its zoom. */
  constructor(canvas, size, zoom, corner) {
    const density = Math.min(window.devicePixelRatio, 2);
    canvas.width = size.x * density;
    canvas.height = size.y * density;
    this.pen = canvas.getContext("2d");
    this.pen.scale(density, density);
    this.pen.lineCap = this.pen.lineJoin = "round";
    Object.assign(this, { size, zoom, corner, scale: 2 ** zoom });
  }

  place(pixel) {
    return { x: pixel.x * this.scale - this.corner.x, y: pixel.y * this.scale - this.corner.y };
  }

  /** `levelOf` gives a way's index into CONGESTION. */
  paint(roads, levelOf) {
    const margin = [PAINT_MARGIN, PAINT_MARGIN];
    const area = L.bounds(
      this.corner.subtract(margin).divideBy(this.scale),
      this.corner.add(this.size).add(margin).divideBy(this.scale),
    );
    const visible = roads.within(area).filter(({ rank }) => this.zoom >= ROAD_STYLES[rank][1]);
    // One stroke for each colour and width is what keeps a city quick to draw.
    const paths = CONGESTION.map(() => ROAD_STYLES.map(() => new Path2D()));
    for (const { ways, rank, pixels } of visible) {
      const levels = ways.map(levelOf);
      if (this.zoom < ZOOM_FOR_BOTH_WAYS || ways.length < 2) {
        this.trace(paths[Math.max(0, ...levels)][rank], pixels);
      } else {
        const aside = this.width(rank) / 3;
        ways.forEach((way, k) => this.trace(paths[levels[k]][rank], pixels, way.side * aside));
      }
    }
    paths.forEach((byRank, level) =>
      byRank.forEach((path, rank) => this.stroke(path, CONGESTION[level].colour, this.width(rank))),
    );
    if (this.zoom >= ZOOM_FOR_NAMES) visible.forEach((road) => this.writeName(road));
  }

  width(rank) {
    return ROAD_STYLES[rank][0] * 1.4 ** (this.zoom - 14);
  }

  /** Adds a line to a path, shifted to its right. */
  trace(path, pixels, aside = 0) {
    pixels.forEach((pixel, k) => {
      let { x, y } = this.place(pixel);
      if (aside !== 0) {
        const ahead = (pixels[k + 1] ?? pixel).subtract(pixels[k - 1] ?? pixel);
        const length = Math.hypot(ahead.x, ahead.y) || 1;
        x -= (aside * ahead.y) / length;
        y += (aside * ahead.x) / length;
      }
      if (k === 0) path.moveTo(x, y);
      else path.lineTo(x, y);
    });
  }

  stroke(path, colour, width) {
    Object.assign(this.pen, { strokeStyle: colour, lineWidth: width });
    this.pen.stroke(path);
  }

  /** Only on a road that is straight and long enough, so that neighbouring tiles agree. */
  writeName({ name, pixels, bounds }) {
    if (!name) return;
    const pen = this.pen;
    Object.assign(pen, { font: "11px sans-serif", textAlign: "center", textBaseline: "middle" });
    const chord = pixels.at(-1).subtract(pixels[0]).multiplyBy(this.scale);
    const isLongEnough = Math.hypot(chord.x, chord.y) > pen.measureText(name).width + 10;
    if (!isLongEnough || distanceToLine(bounds.getCenter(), pixels) * this.scale > 6) return;
    const { x, y } = this.place(bounds.getCenter());
    pen.save();
    pen.translate(x, y);
    pen.rotate(Math.atan(chord.y / chord.x));
    Object.assign(pen, { strokeStyle: "#fff", lineWidth: 3, fillStyle: "#48535e" });
    pen.strokeText(name, 0, 0);
    pen.fillText(name, 0, 0);
    pen.restore();
  }
}
