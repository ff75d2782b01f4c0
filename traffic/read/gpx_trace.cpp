#include "traffic/read/gpx_trace.hpp"

#include <exception>
#include <map>
#include <memory>
#include <optional>
#include <utility>

#include <expat.h>

#include "base/core/input_limits.hpp"
#include "base/core/text.hpp"
#include "base/io/text_input.hpp"
#include "base/time/time_text.hpp"

namespace tideway {
namespace {

constexpr std::size_t longest_value = 1000;
constexpr std::size_t longest_element_path = 2000;

constexpr std::string_view track_element = "/gpx/trk";
constexpr std::string_view track_name = "/gpx/trk/name";
constexpr std::string_view segment_element = "/gpx/trk/trkseg";
constexpr std::string_view point_element = "/gpx/trk/trkseg/trkpt";
constexpr std::string_view point_time = "/gpx/trk/trkseg/trkpt/time";

std::string_view attribute(const char** attributes, std::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (*attributes == name) return attributes[1];
  }
  return {};
}

class GpxReader {
 public:
  GpxReader(TextInput input, const TraceSink& sink) : input_(std::move(input)), sink_(sink) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), handler<&GpxReader::open>, handler<&GpxReader::close>);
    XML_SetCharacterDataHandler(parser_.get(), handler<&GpxReader::collect>);
    XML_SetDefaultHandlerExpand(parser_.get(), handler<&GpxReader::pass_over>);
  }

  void read() {
    std::string piece;
    for (bool more = true; more; piece.clear()) {
      more = input_.append_to(piece);
      if (std::exchange(held_bytes_, held_bytes_ + piece.size()) > most::row_bytes) {
        throw InputError("{}: a tag or comment is {}", place(), over_size_limit(most::row_bytes));
      }
      const auto status =
          XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), more ? 0 : 1);
      if (failure_) std::rethrow_exception(failure_);
      if (status == XML_STATUS_OK) continue;
      if (XML_GetErrorCode(parser_.get()) == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
      throw InputError(
          "{}: broken XML: {}", place(),
          more ? XML_ErrorString(XML_GetErrorCode(parser_.get())) : "the file is cut short");
    }
  }

 private:
  /// Keeps exceptions from unwinding through expat, which is C.
  template <auto method, typename... Arguments>
  static void handler(void* data, Arguments... arguments) {
    auto& reader = *static_cast<GpxReader*>(data);
    reader.held_bytes_ = 0;
    try {
      if (!reader.failure_) (reader.*method)(arguments...);
    } catch (...) {
      reader.failure_ = std::current_exception();
    }
  }

  std::string place() const {
    return fmt::format("{}, line {}", input_.name(), XML_GetCurrentLineNumber(parser_.get()));
  }

  void open(const char* qualified_name, const char** attributes) {
    const std::string_view name = split(qualified_name, ':').back();
    if (path_.empty() && name != "gpx") throw InputError("{}: <{:.40}> is not GPX", place(), name);
    if (path_.size() > longest_element_path) throw InputError("{}: nested too deeply", place());
    path_.append("/").append(name);
    if (path_ == track_element) {
      trip_ = std::to_string(++tracks_);
      recorded_ = nullptr;
    }
    if (path_ == segment_element) sink_.on_break();
    if (path_ == track_name || path_ == point_element) text_.clear();
    if (path_ == point_element) {
      lon_lat_ = fmt::format("{},{}", attribute(attributes, "lon"), attribute(attributes, "lat"));
    }
  }

  void collect(const char* text, int length) {
    const bool wanted = path_ == point_time || path_ == track_name;
    if (wanted && text_.size() < longest_value) text_.append(text, length);
  }

  void pass_over(const char* /*text*/, int /*length*/) {}

  void close(const char* /*name*/) {
    if (path_ == track_name && !trim(text_).empty()) trip_ = trim(text_);
    if (path_ == point_element) deliver_point();
    path_.resize(path_.rfind('/'));
  }

  void deliver_point() {
    const std::optional<Coordinate> where = parse_coordinate(lon_lat_);
    const std::optional<Instant> when = parse_iso_time(text_, Zone());
    if (!where || !where->on_earth()) {
      sink_.on_unreadable(
          fmt::format("{}: \"{:.60}\" is no longitude and latitude", place(), lon_lat_));
    } else if (!when) {
      sink_.on_unreadable(fmt::format(
          "{}: the point's time \"{}\" is not like 2026-03-10T08:00:15Z", place(), trim(text_)));
    } else if (!credible_instants.contains(*when)) {
      sink_.on_unreadable(fmt::format("{}: the point's time \"{}\" is not from 1989 to 2128",
                                      place(), trim(text_)));
    } else {
      note_time(*when);
      sink_.on_fix({}, trip_, {*when, *where});
    }
  }

  /// Tracks of one name are one trip, unless they were recorded at once, by different vehicles.
  void note_time(Instant time) {
    if (recorded_ == nullptr) {
      const auto earlier = times_by_name_.find(trip_);
      if (earlier != times_by_name_.end() && time < earlier->second.end) {
        trip_ += fmt::format(" ({})", tracks_);
      }
      recorded_ = &times_by_name_.try_emplace(trip_, TimeRange{time, time}).first->second;
    }
    *recorded_ = recorded_->joined({time, time});
  }

  TextInput input_;
  const TraceSink& sink_;
  // The text arrives decoded, whatever encoding it declares.
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate("UTF-8"),
                                                                  XML_ParserFree};
  std::exception_ptr failure_;
  std::string path_;  ///< Of the open element.
  std::string text_;
  std::string lon_lat_;
  std::string trip_;
  std::size_t tracks_ = 0;
  std::map<std::string, TimeRange> times_by_name_;
  TimeRange* recorded_ = nullptr;  ///< Of the open track, once it has a fix.
  /// Given to expat since it last reported anything.
  std::size_t held_bytes_ = 0;
};

}  // namespace

void read_gpx_trace(const Path& path, const TraceSink& sink, const Monitor& monitor) {
  GpxReader(TextInput(path, monitor), sink).read();
}

}  // namespace tideway
