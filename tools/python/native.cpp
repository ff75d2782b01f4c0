// tideway._native: the public C++ API with its structs flattened into arguments. The package around
// it has the defaults, the types and the documentation.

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
using Point = std::pair<double, double>;
using Part = std::pair<std::uint32_t, std::uint32_t>;
using Stops = std::vector<std::pair<string, Point>>;
using Unlocked = py::call_guard<py::gil_scoped_release>;

/// A Control that another thread can stop.
struct Call {
  Call(decltype(Control::on_progress) on_progress, decltype(Control::on_warning) on_warning,
       std::size_t threads)
      : control{std::move(on_progress), std::move(on_warning), stopper.get_token(), threads} {}

  std::stop_source stopper;
  Control control;
};

Coordinate coordinate_of(Point point) { return {point.first, point.second}; }
Shard shard_of(Part part) { return {part.first, part.second}; }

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

void bind_files(py::module_& module) {
  const auto import_file = [](const Call& call, const Path& osm, const Path& output,
                              const string& profile, const optional<string>& timezone,
                              const optional<string>& driving_side) {
    return import_map(osm, output, {profile, timezone, driving_side}, call.control);
  };
  const auto learn_file = [](const Call& call, const Path& map, const std::vector<Path>& traces,
                             const Path& output, const optional<Path>& previous,
                             optional<double> half_life, const optional<Path>& holidays,
                             Part shard) {
    return learn(map, traces, output, {previous, half_life, holidays, shard_of(shard)},
                 call.control);
  };
  const auto merge_files = [](const Call& call, const std::vector<Path>& parts,
                              const Path& output) { return merge(parts, output, call.control); };
  module.def("import_map", import_file, Unlocked()).def("learn", learn_file, Unlocked());
  module.def("merge", merge_files, Unlocked());
}

void bind_roads(py::module_& module) {
  const py::class_<Network> opaque(module, "Network");
  const auto open = [](const Call& call, const Path& map, const string& traffic,
                       const optional<Path>& closures, double snap_radius, const string& side) {
    return Network(map, {traffic, closures, snap_radius, side}, call.control);
  };
  const auto find = [](const Network& network, Point from, Point to, const optional<Time>& depart,
                       const optional<Time>& arrive) {
    const Route found = route(network, {coordinate_of(from), coordinate_of(to), depart, arrive});
    std::vector<Point> line;
    line.reserve(found.line.size());
    for (const auto [lon, lat] : found.line) line.emplace_back(lon, lat);
    return std::pair(found.json, line);
  };
  module.def("open_network", open, Unlocked()).def("route", find, Unlocked());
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
  const auto lookup = [](const Matrix& file, std::size_t from, std::size_t to, const Time& depart) {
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
      .def("lookup", lookup)
      .def("layer", layer, Unlocked());
  const auto build = [](const Call& call, const Network& network, const Stops& stops,
                        const Path& output, const Time& start, const Time& end,
                        const Stops& targets, double tolerance, Part shard) {
    matrix(network, {stops_of(stops), start, end, stops_of(targets), tolerance, shard_of(shard)},
           output, call.control);
  };
  module.def("matrix", build, Unlocked());
}

void bind_planning(py::module_& module) {
  py::class_<Problem>(module, "Problem")
      .def(py::init<string, optional<Network>, std::map<string, Network>, optional<string>, bool,
                    bool>());
  const auto plan = [](const Call& call, const Problem& problem, optional<double> time_limit,
                       optional<std::uint64_t> iterations, std::uint64_t seed,
                       const string& algorithm, const optional<Path>& stored, bool geometry) {
    return solve(problem, {time_limit, iterations, seed, algorithm, stored, geometry},
                 call.control);
  };
  const auto drive = [](const Call& call, const Problem& problem, const string& json) {
    const Verdict verdict = check(problem, json, call.control);
    std::vector<std::pair<string, string>> violations;
    violations.reserve(verdict.violations.size());
    for (const auto& [cause, message] : verdict.violations) violations.emplace_back(cause, message);
    return std::pair(violations, verdict.summary);
  };
  module.def("solve", plan, Unlocked()).def("check", drive, Unlocked());
}

}  // namespace

PYBIND11_MODULE(_native, module) {
  module.attr("version") = version();
  py::class_<Call>(module, "Call")
      .def(py::init<decltype(Control::on_progress), decltype(Control::on_warning), std::size_t>())
      .def("stop", [](Call& call) { call.stopper.request_stop(); });
  bind_errors(module);
  bind_files(module);
  bind_roads(module);
  bind_matrices(module);
  bind_planning(module);
}
