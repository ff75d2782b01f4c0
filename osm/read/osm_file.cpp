#include "osm/read/osm_file.hpp"

#include <algorithm>
#include <cassert>
#include <exception>

#include <osmium/io/any_compression.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <tbb/global_control.h>

#include "base/core/error.hpp"
#include "base/core/out_of_memory.hpp"

namespace tideway::osm {
namespace {

/// Overpass ends a query that ran out of time or memory with a remark, in a well-formed file.
void refuse_failed_download(const Path& path, std::string_view xml) {
  constexpr std::size_t longest_ending = 1000;
  xml.remove_prefix(xml.size() - std::min(xml.size(), longest_ending));
  if (xml.find("runtime error", xml.find("<remark>")) == std::string_view::npos) return;
  throw InputError(
      "{}: is incomplete, as its last lines report an error of Overpass; download it again with a "
      "longer timeout or a smaller area",
      path.string());
}

/// As libosmium spells it. Downloads are often misnamed, so the content decides where it can.
std::string format_of(const Path& path) {
  const MappedFile file(path);
  const std::string_view start = file.bytes().substr(0, 256);
  if (start.empty()) throw InputError("{}: the file is empty", path.string());
  const std::string packed = ending_of(path.stem()) == ".pbf" ? "pbf" : "osm";
  if (start.starts_with("\x1f\x8b")) return packed + ".gz";
  if (start.starts_with("BZh")) return packed + ".bz2";
  if (start.find("OSMHeader") != std::string_view::npos) return "pbf";
  if (start.find('<') <=
      start.find_first_not_of(std::string_view("\xef\xbb\xbf\xff\xfe\0 \t\r\n", 10))) {
    refuse_failed_download(path, file.bytes());
    return "osm";
  }
  throw InputError(
      "{}: not a map; give an OpenStreetMap file (PBF or XML) or a .map from `tideway "
      "import`",
      path.string());
}

std::size_t kind_index(const osmium::OSMObject& object) {
  return osmium::item_type_to_nwr_index(object.type());
}

std::size_t count_parts(const osmium::OSMObject& object) {
  if (object.type() == osmium::item_type::node) {
    return static_cast<const osmium::Node&>(object).location().valid() ? 1 : 0;
  }
  return object.type() == osmium::item_type::way
             ? static_cast<const osmium::Way&>(object).nodes().size()
             : static_cast<const osmium::Relation&>(object).members().size();
}

[[noreturn]] void refuse_damaged_map(const Path& path, const std::exception& error) {
  if (is_out_of_memory(error)) throw std::bad_alloc();
  throw InputError("{}: truncated, damaged or not a map ({}); download it again", path.string(),
                   error.what());
}

/// Calls `visit(object, file_holds_history)` until it returns false. Returns whether it never did.
bool read_objects(const Path& path, const std::string& format, osmium::osm_entity_bits::type kinds,
                  osmium::io::read_meta meta, const auto& visit) try {
  using tbb::global_control;
  osmium::thread::Pool pool(
      static_cast<int>(global_control::active_value(global_control::max_allowed_parallelism)));
  // An absolute path, because libosmium takes "-" for standard input and "http:" for a download.
  const osmium::io::File file(std::filesystem::absolute(path).string(), format);
  osmium::io::Reader reader(file, kinds, pool, meta);
  const bool holds_history = reader.header().has_multiple_object_versions();
  if (holds_history && !format.starts_with("pbf")) {
    throw InputError(
        "{}: holds changes to a map, not a map; merge them with `osmium apply-changes`",
        path.string());
  }
  while (const osmium::memory::Buffer buffer = reader.read()) {
    for (const osmium::OSMObject& object : buffer.select<osmium::OSMObject>()) {
      if (!visit(object, holds_history)) return false;
    }
  }
  reader.close();
  return true;
} catch (const InputError&) {
  throw;
} catch (const std::exception& error) {
  refuse_damaged_map(path, error);
}

}  // namespace

OsmFile::OsmFile(Path path) : path_(std::move(path)), format_(format_of(path_)) {
  try {
    marked_deletions_ = find_marked_deletions(path_, format_);
  } catch (const std::exception& error) {
    refuse_damaged_map(path_, error);
  }
}

bool OsmFile::is_deleted(const osmium::OSMObject& object) const {
  return !object.visible() || marked_deletions_[kind_index(object)].contains(object.id());
}

bool OsmFile::read(Part part, const Visitor& visit) const {
  namespace bits = osmium::osm_entity_bits;
  std::array<std::size_t, 3> seen{};
  std::array<OsmId, 3> last_id{};
  const auto filter = [&](const osmium::OSMObject& object, bool holds_history) {
    const std::size_t kind = kind_index(object);
    const std::size_t position = seen[kind]++;
    if (choices_) {
      const std::vector<bool>& holds = (*choices_)[kind].holds;
      if (position >= holds.size()) throw InputError("{}: changed while read", path_.string());
      if (!holds[position]) return true;
    } else if (holds_history || is_deleted(object) ||
               (position > 0 && object.id() <= last_id[kind])) {
      return false;
    }
    last_id[kind] = object.id();
    visit(object);
    return true;
  };
  return read_objects(path_, format_, part == Part::nodes ? bits::node : bits::way | bits::relation,
                      osmium::io::read_meta::no, filter);
}

void OsmFile::choose_copies(Skipped& skipped) {
  assert(!choices_);
  std::array<CopyChooser, 3> choosers;
  const auto list = [&](const osmium::OSMObject& object, bool) {
    choosers[kind_index(object)].add({.id = object.id(),
                                      .version = object.version(),
                                      .parts = static_cast<std::uint32_t>(count_parts(object)),
                                      .has_tags = !object.tags().empty(),
                                      .is_deleted = is_deleted(object)});
    return true;
  };
  read_objects(path_, format_, osmium::osm_entity_bits::nwr, osmium::io::read_meta::yes, list);
  auto& choices = choices_.emplace();
  for (std::size_t kind = 0; kind < choices.size(); ++kind) {
    const auto& [holds, repeated, deleted] = choices[kind] = std::move(choosers[kind]).choose();
    if (repeated > 0) skipped["objects given more than once: older copies left out"] += repeated;
    if (deleted > 0) skipped["objects left out: deleted"] += deleted;
  }
}

}  // namespace tideway::osm
