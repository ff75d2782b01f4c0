#include "osm/read/editor_marks.hpp"

#include <algorithm>
#include <memory>
#include <new>
#include <optional>
#include <string_view>

#include <expat.h>
#include <osmium/io/any_compression.hpp>
#include <osmium/io/file.hpp>

#include "base/core/text.hpp"

namespace tideway::osm {
namespace {

void note_deletion(void* found, const XML_Char* element, const XML_Char** attributes) {
  constexpr auto kinds = std::to_array<std::string_view>({"node", "way", "relation"});
  const auto* const kind = std::ranges::find(kinds, element);
  if (kind == kinds.end()) return;
  std::optional<OsmId> id;
  bool is_deleted = false;
  for (; *attributes != nullptr; attributes += 2) {
    const std::string_view name = attributes[0];
    const std::string_view value = attributes[1];
    if (name == "id") id = parse_integer(value);
    if (name == "action") is_deleted = value == "delete";
  }
  if (id && is_deleted) (*static_cast<IdsByKind*>(found))[kind - kinds.begin()].insert(*id);
}

}  // namespace

IdsByKind find_marked_deletions(const Path& path, const std::string& format) {
  if (!format.starts_with("osm")) return {};
  const osmium::io::File file(std::filesystem::absolute(path).string(), format);
  const auto input = osmium::io::CompressionFactory::instance().create_decompressor(
      file.compression(), osmium::io::detail::open_for_reading(file.filename()));
  std::string piece = input->read();
  // A plain file is searched quickly. A packed one is unpacked once more only if JOSM saved it.
  const bool may_have_marks =
      format == "osm" ? MappedFile(path).bytes().find(" action=") != std::string_view::npos
                      : piece.find("JOSM") < piece.find("<node");
  if (!may_have_marks) return {};

  IdsByKind found;
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(
      XML_ParserCreate(nullptr), XML_ParserFree);
  if (!parser) throw std::bad_alloc();
  XML_SetUserData(parser.get(), &found);
  XML_SetStartElementHandler(parser.get(), note_deletion);
  for (bool is_sound = true, is_last = false; is_sound && !is_last;) {
    is_last = piece.empty();
    is_sound = XML_Parse(parser.get(), piece.data(), static_cast<int>(piece.size()),
                         static_cast<int>(is_last)) == XML_STATUS_OK;
    if (!is_last) piece = input->read();
  }
  if (XML_GetErrorCode(parser.get()) == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
  return found;
}

}  // namespace tideway::osm
