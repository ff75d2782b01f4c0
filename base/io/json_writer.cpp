#include "base/io/json_writer.hpp"

#include <cmath>

#include <fmt/core.h>
#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

#include "base/io/json_types.hpp"

namespace tideway {

struct JsonWriter::Stream {
  using Encoding = rapidjson::UTF8<>;
  using Buffer = rapidjson::GenericStringBuffer<Encoding, JsonAllocator>;

  Buffer buffer;
  rapidjson::Writer<Buffer, Encoding, Encoding, JsonAllocator> writer{buffer};
};

JsonWriter::JsonWriter() : stream_(std::make_unique<Stream>()) {}
JsonWriter::~JsonWriter() = default;

JsonWriter& JsonWriter::key(std::string_view name) { return value(name); }

JsonWriter& JsonWriter::null() { return raw("null"); }

JsonWriter& JsonWriter::value(std::string_view text) {
  stream_->writer.String(text.empty() ? "" : text.data(),
                         static_cast<rapidjson::SizeType>(text.size()));
  return *this;
}

JsonWriter& JsonWriter::value(bool truth) { return raw(truth ? "true" : "false"); }

JsonWriter& JsonWriter::value(double number) {
  // Adding zero turns -0 into 0.
  return std::isfinite(number) ? raw(fmt::format("{}", number + 0.0)) : null();
}

JsonWriter& JsonWriter::value(Coordinate point) {
  return array([&] { rounded(point.lon, 7).rounded(point.lat, 7); });
}

JsonWriter& JsonWriter::rounded(double number, int decimals) {
  const double scale = std::pow(10, decimals);
  return value(std::round(number * scale) / scale);
}

std::string JsonWriter::text() const {
  return std::string(stream_->buffer.GetString(), stream_->buffer.GetSize()) + '\n';
}

void JsonWriter::begin_object() { stream_->writer.StartObject(); }
void JsonWriter::begin_array() { stream_->writer.StartArray(); }

JsonWriter& JsonWriter::end_object() {
  stream_->writer.EndObject();
  return *this;
}

JsonWriter& JsonWriter::end_array() {
  stream_->writer.EndArray();
  return *this;
}

JsonWriter& JsonWriter::raw(std::string_view json) {
  stream_->writer.RawValue(json.data(), json.size(), rapidjson::kNumberType);
  return *this;
}

}  // namespace tideway
