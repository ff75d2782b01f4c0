// tideway._native: the public C++ API with its structs built from arguments in order. The package
// around it has the defaults, the types and the documentation.

#include <pybind11/functional.h>
#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>
#include <tideway/tideway.hpp>

namespace {

namespace py = pybind11;
using namespace tideway;
using std::optional;
using std::string;
using Path = std::filesystem::path;
using Paths = std::vector<Path>;
using Text = optional<string>;
using Point = std::pair<double, double>;
using Stops = std::vector<std::pair<string, Point>>;
using Unlocked = py::call_guard<py::gil_scoped_release>;

/// A Control that another thread can stop.
struct Call {
  Call(decltype(Control::on_progress) on_progress, decltype(Control::on_warning) on_warning,
       std::size_t threads, decltype(Control::on_note) on_note)
      : control{std::move(on_progress), std::move(on_warning), stopper.get_token(), threads,
                std::move(on_note)} {}

  std::stop_source stopper;
  Control control;
};

Coordinate coordinate_of(Point point) { return {point.first, point.second}; }

std::vector<Stop> stops_of(const Stops& pairs) {
  std::vector<Stop> stops;
  for (const auto& [id, point] : pairs) stops.push_back({id, coordinate_of(point)});
  return stops;
}

Stops pairs_of(const std::vector<Stop>& stops) {
  Stops pairs;
  for (const auto& [id, point] : stops) pairs.push_back({id, {point.lon, point.lat}});
  return pairs;
}

void bind_errors(py::module_& module) {
  const py::handle error = py::register_exception<Error>(module, "Error");
  for (const py::handle kind : std::initializer_list<py::handle>{
           error, py::register_exception<InputError>(module, "InputError", error),
           py::register_exception<RoutingError>(module, "RoutingError", error),
           py::register_exception<Cancelled>(module, "Cancelled", error)}) {
    kind.attr("__module__") = "tideway";
  }
}

void bind_options(py::module_& module) {
  py::class_<TableOptions>(module, "TableOptions")
      .def(py::init<std::map<string, string>, optional<Path>, Text, Text>());
  py::class_<SheetOptions>(module, "SheetOptions")
      .def(py::init<optional<Path>, optional<std::size_t>, Text, Text, Text, Text, Text, Text, Text,
                    Text>());
  py::class_<MapOptions>(module, "MapOptions").def(py::init<Text, Text, Text>());
  py::class_<Shard>(module, "Shard").def(py::init<std::uint32_t, std::uint32_t>());
  py::class_<LearnOptions>(module, "LearnOptions")
      .def(py::init<optional<Path>, optional<double>, optional<Path>, Shard, optional<Path>, Paths,
                    Text, Text, Paths, TableOptions, MapOptions>());
}

void bind_files(py::module_& module) {
  const auto import_file = [](const Call& call, const Path& osm, const Path& output,
                              const string& profile, const Text& timezone,
                              const Text& driving_side) {
    return import_map(osm, output, {profile, timezone, driving_side}, call.control);
  };
  const auto learn_file = [](const Call& call, const Path& map, const Paths& traces,
                             const Path& output, const LearnOptions& options) {
    return learn(map, traces, output, options, call.control);
  };
  const auto match_file = [](const Call& call, const Path& map, const Paths& traces,
                             const Path& output, const optional<Path>& priors,
                             const TableOptions& table, const MapOptions& imported) {
    return match(map, traces, output, {priors, table, imported}, call.control);
  };
  const auto merge_files = [](const Call& call, const Paths& parts, const Path& output) {
    return merge(parts, output, call.control);
  };
  const auto describe = [](const Call& call, const Path& file) { return info(file, call.control); };
  module.def("import_map", import_file, Unlocked()).def("learn", learn_file, Unlocked());
  module.def("match", match_file, Unlocked()).def("merge", merge_files, Unlocked());
  module.def("info", describe, Unlocked());
}

void bind_roads(py::module_& module) {
  const py::class_<Network> opaque(module, "Network");
  const auto open = [](const Call& call, const Path& map, const string& traffic,
                       const optional<Path>& closures, double snap_radius, const string& side,
                       const MapOptions& imported) {
    return Network(map, {traffic, closures, snap_radius, side, imported}, call.control);
  };
  const auto find = [](const Network& network, Point from, Point to, const optional<Time>& depart,
                       const optional<Time>& arrive, bool nodes, bool robust,
                       const optional<Path>& output) {
    const Route found = route(
        network, {coordinate_of(from), coordinate_of(to), depart, arrive, nodes, robust, output});
    std::vector<Point> line;
    line.reserve(found.line.size());
    for (const auto [lon, lat] : found.line) line.emplace_back(lon, lat);
    return std::pair(found.json, line);
  };
  const auto find_all = [](const Call& call, const Network& network, const Path& queries,
                           const Path& output, bool nodes, bool robust, const TableOptions& table) {
    return route_all(network, queries, output, {nodes, robust, table}, call.control);
  };
  const auto place = [](const Call& call, const Network& network, const Path& addresses,
                        const Path& output, const TableOptions& table) {
    return geocode(network, addresses, output, {table}, call.control);
  };
  module.def("open_network", open, Unlocked()).def("route", find, Unlocked());
  module.def("route_all", find_all, Unlocked()).def("geocode", place, Unlocked());
}

/// The array keeps the layer alive, and copies nothing.
template <std::vector<double> Layer::*Values>
py::array_t<double> array_of(const py::object& owner) {
  const auto& layer = owner.cast<const Layer&>();
  return py::array_t<double>({layer.rows, layer.columns}, (layer.*Values).data(), owner);
}

void bind_matrices(py::module_& module) {
  py::class_<Layer>(module, "Layer")
      .def("durations", array_of<&Layer::durations>)
      .def("distances", array_of<&Layer::distances>);
  const auto pair = [](const Matrix& file, std::size_t from, std::size_t to, const Time& depart) {
    const auto [duration, distance] = file.lookup(from, to, depart);
    return std::pair(duration, distance);
  };
  const auto layer = [](const Matrix& file, const Call& call, const Time& depart) {
    return file.layer(depart, call.control);
  };
  py::class_<Matrix>(module, "Matrix")
      .def(py::init<const Path&>())
      .def("origins", [](const Matrix& file) { return pairs_of(file.origins()); })
      .def("targets", [](const Matrix& file) { return pairs_of(file.targets()); })
      .def("lookup", pair)
      .def("layer", layer, Unlocked());
  const auto build = [](const Call& call, const Network& network, const Stops& stops,
                        const Path& output, const Time& start, const Time& end,
                        const Stops& targets, double tolerance, Shard shard,
                        const optional<Path>& stops_file, const optional<Path>& targets_file,
                        const TableOptions& table) {
    matrix(network,
           {stops_of(stops), start, end, stops_of(targets), tolerance, shard, stops_file,
            targets_file, table},
           output, call.control);
  };
  const auto look_up = [](const Call& call, const Path& file, const Path& output,
                          const optional<Path>& queries, const optional<Time>& at,
                          const TableOptions& table) {
    return lookup(file, {queries, at, table}, output, call.control);
  };
  module.def("matrix", build, Unlocked()).def("lookup", look_up, Unlocked());
}

auto plain_verdict(const Verdict& verdict) {
  std::vector<std::pair<string, string>> violations;
  violations.reserve(verdict.violations.size());
  for (const auto& [cause, message] : verdict.violations) violations.emplace_back(cause, message);
  return std::pair(violations, verdict.summary);
}

void bind_planning(py::module_& module) {
  py::class_<Problem>(module, "Problem")
      .def(py::init<string, optional<Network>, std::map<string, Network>, Text, bool, bool,
                    optional<Path>, SheetOptions, TableOptions, string, std::vector<double>, double,
                    optional<double>, optional<double>>());
  py::class_<SolveOptions>(module, "SolveOptions")
      .def(py::init<optional<double>, optional<std::uint64_t>, std::uint64_t, string,
                    optional<Path>, bool, bool, bool, Paths>())
      .def_readwrite("choose_eta", &SolveOptions::choose_eta);
  const auto plan = [](const Call& call, const Problem& problem, SolveOptions options) {
    string summary;
    options.on_summary = [&](std::string_view text) { summary = text; };
    const string json = solve(problem, options, call.control);
    return std::pair(json, summary);
  };
  const auto drive = [](const Call& call, const Problem& problem, const string& json) {
    return plain_verdict(check(problem, json, call.control));
  };
  const auto drive_file = [](const Call& call, const Problem& problem, const Path& file) {
    return plain_verdict(check_file(problem, file, call.control));
  };
  module.def("solve", plan, Unlocked()).def("check", drive, Unlocked());
  module.def("check_file", drive_file, Unlocked());
}

}  // namespace

PYBIND11_MODULE(_native, module) {
  module.attr("version") = version();
  py::class_<Call>(module, "Call")
      .def(py::init<decltype(Control::on_progress), decltype(Control::on_warning), std::size_t,
                    decltype(Control::on_note)>())
      .def("stop", [](Call& call) { call.stopper.request_stop(); });
  bind_errors(module);
  bind_options(module);
  bind_files(module);
  bind_roads(module);
  bind_matrices(module);
  bind_planning(module);
}
