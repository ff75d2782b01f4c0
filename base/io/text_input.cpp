#include "base/io/text_input.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>
#include <utility>

#include "base/core/input_limits.hpp"
#include "base/core/text.hpp"

namespace tideway {
namespace {

using namespace std::string_view_literals;

/// The first bytes of a file, and what they mean.
using Signature = std::pair<std::string_view, std::string_view>;

// UTF-32 comes first because its little-endian mark begins with that of UTF-16.
constexpr std::array<Signature, 5> byte_order_marks{{{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                     {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                     {"\xFF\xFE", "UTF-16LE"},
                                                     {"\xFE\xFF", "UTF-16BE"},
                                                     {"\xEF\xBB\xBF", "UTF-8"}}};

constexpr std::array<Signature, 6> other_formats{
    {{"PK\x03\x04",
      "a zip archive, or a workbook where none can be read; unpack it, or save the sheet as CSV"},
     {"\xD0\xCF\x11\xE0", "an old or encrypted Excel workbook; save the sheet as CSV"},
     {"BZh91AY", "packed with bzip2; unpack it, or use gzip"},
     {"\xFD\x37zXZ", "packed with xz; unpack it, or use gzip"},
     {"\x28\xB5\x2F\xFD", "packed with zstd; unpack it, or use gzip"},
     {"PAR1\x15", "a Parquet file; export it as CSV"}}};

bool is_ascii(std::string_view text) {
  unsigned char bits = 0;
  for (const char byte : text) bits |= static_cast<unsigned char>(byte);
  return bits < 0x80;
}

bool is_utf8_so_far(std::string_view bytes) {
  std::string text;
  return Decoder("UTF-8").decode(bytes, text, false);
}

bool starts_with_stray_byte(std::string_view bytes) {
  constexpr std::size_t longest_character = 4;
  bytes = bytes.substr(0, longest_character);
  std::string text;
  return !Decoder("UTF-8").decode(bytes, text, false) && text.empty();
}

[[noreturn]] void refuse_zero_bytes(const std::string& file) {
  throw InputError("{} is not a text file: it holds zero bytes", file);
}

/// The encoding that an unmarked file gives away in its first bytes, or nothing.
std::string evident_encoding(std::string_view head) {
  if (head.size() >= 2 && (head[0] == 0) != (head[1] == 0)) {
    return head[0] == 0 ? "UTF-16BE" : "UTF-16LE";
  }
  if (!head.starts_with("<?xml")) return {};
  const std::string_view declaration = head.substr(0, head.find("?>"));
  const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (quote == std::string_view::npos) return {};
  const std::string_view rest = declaration.substr(quote + 1);
  const std::string name(rest.substr(0, rest.find_first_of("\"'")));
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  return lower_case(name).starts_with("utf") ? "" : name;
}

/// Of a text that is to be held whole. Returns its size.
std::size_t for_each_piece(TextInput input, const Monitor& monitor, const auto& visit) {
  std::size_t size = 0;
  for (std::string piece; input.append_to(piece); piece.clear()) {
    monitor.throw_if_cancelled();
    size += piece.size();
    require_text_within_limit(input.name(), size);
    visit(piece);
  }
  return size;
}

}  // namespace

TextInput::TextInput(const std::filesystem::path& path, Monitor monitor)
    : bytes_(path), monitor_(std::move(monitor)) {
  bytes_.append_to(pending_);
  for (const auto& [start, advice] : other_formats) {
    if (pending_.starts_with(start)) throw InputError("{} is not text but {}", name(), advice);
  }
  for (const auto& [mark, encoding] : byte_order_marks) {
    if (!pending_.starts_with(mark)) continue;
    pending_.erase(0, mark.size());
    decode_as(std::string(encoding));
    return;
  }
  const std::string evident = evident_encoding(pending_);
  undecided_ = evident.empty();
  decode_as(undecided_ ? "UTF-8" : evident);
}

void TextInput::decode_as(const std::string& encoding) {
  decoder_ = Decoder(encoding);
  if (!decoder_.exists()) {
    throw InputError("{}: the encoding \"{:.40}\" is unknown; save the file as UTF-8", name(),
                     encoding);
  }
}

void TextInput::refuse_line(std::size_t line) const {
  throw InputError("{}, line {}: the text is not valid {}; save the file as UTF-8", name(), line,
                   decoder_.encoding());
}

/// Looks some way ahead. If letters are scarce there, the next that come are weighed again.
void TextInput::choose_encoding() {
  constexpr std::size_t look_ahead_bytes = 2 * most::megabyte;
  const auto is_high = [](unsigned char byte) { return byte >= 0x80; };
  if (pending_.find('\0') != std::string::npos) refuse_zero_bytes(name());
  // A piece that ends in its only such byte may be cut off inside a character.
  if (is_high(pending_.back())) has_more_ = bytes_.append_to(pending_);
  if (sample_.empty() && is_utf8_so_far(pending_) && (has_more_ || !is_high(pending_.back()))) {
    undecided_ = false;
    return;
  }
  while (has_more_ && pending_.size() < look_ahead_bytes) has_more_ = bytes_.append_to(pending_);
  sample_.add(pending_);
  if (sample_.is_mostly_utf8()) {
    undecided_ = false;
    decode_as("UTF-8");
    return;
  }
  undecided_ = !sample_.is_ample();
  const CodePage page = sample_.likeliest_code_page();
  if (page.encoding == decoder_.encoding()) return;
  const std::size_t line =
      lines_ + 1 + std::count(pending_.begin(), std::ranges::find_if(pending_, is_high), '\n');
  if (!monitor_.on_warning) refuse_line(line);
  monitor_.warn(
      fmt::format("{}, line {}: the text is not UTF-8, so it is read as {} ({}); if letters come "
                  "out wrong, save the file as UTF-8",
                  name(), line, page.encoding, page.script));
  decode_as(std::string(page.encoding));
}

/// Such a byte is nearly always a letter that was pasted in from a Western file. A whole word of
/// them is in another script, which cannot be told from one word.
void TextInput::take_stray_bytes(std::string_view& bytes, std::string& text) {
  constexpr std::size_t most_in_a_row = 3;
  constexpr std::size_t most_warnings = 5;
  const std::size_t line = lines_ + 1;
  if (decoder_.encoding() != "UTF-8" || !monitor_.on_warning) refuse_line(line);
  const auto first = static_cast<unsigned char>(bytes.front());
  std::string letters;
  for (std::size_t count = 0; count == 0 || starts_with_stray_byte(bytes); ++count) {
    if (count == most_in_a_row) refuse_line(line);
    std::string_view stray = bytes.substr(0, 1);
    if (!Decoder("Windows-1252").decode(stray, letters, true)) letters += "\uFFFD";
    bytes.remove_prefix(1);
  }
  text += letters;
  if (std::exchange(last_stray_line_, line) == line || ++stray_lines_ > most_warnings) return;
  monitor_.warn(fmt::format(
      "{}, line {}: a stray byte (0x{:X}) in UTF-8 text is read as \"{}\"; if that is wrong, type "
      "it again{}",
      name(), line, first, letters,
      stray_lines_ == most_warnings ? ". Any further ones are not listed" : ""));
}

void TextInput::decode_pending(std::string& text) {
  if (undecided_ && !is_ascii(pending_)) choose_encoding();
  std::string_view bytes = pending_;
  for (bool is_sound = false; !is_sound;) {
    const std::size_t start = text.size();
    if (decoder_.encoding() == "UTF-8" && bytes.size() == pending_.size() && is_ascii(bytes)) {
      text += bytes;
      bytes.remove_prefix(bytes.size());
    }
    is_sound = decoder_.decode(bytes, text, !has_more_);
    const std::string_view piece = std::string_view(text).substr(start);
    if (piece.find('\0') != std::string_view::npos) refuse_zero_bytes(name());
    lines_ += std::ranges::count(piece, '\n');
    if (!is_sound) take_stray_bytes(bytes, text);
  }
  pending_.erase(0, pending_.size() - bytes.size());
}

bool TextInput::append_to(std::string& text) {
  const std::size_t start = text.size();
  while (text.size() == start && has_more_) {
    has_more_ = bytes_.append_to(pending_);
    decode_pending(text);
  }
  return text.size() > start;
}

void require_text_within_limit(std::string_view name, std::uintmax_t bytes) {
  if (bytes <= most::text_bytes) return;
  throw InputError("{}: the text is {}", name, over_size_limit(most::text_bytes));
}

std::string read_text(const std::filesystem::path& path, const Monitor& monitor) {
  std::error_code has_no_size;
  const std::uintmax_t file_size = std::filesystem::file_size(path, has_no_size);
  if (!has_no_size) require_text_within_limit(path.native(), file_size);

  constexpr std::size_t freely_grown_bytes = 32 * most::megabyte;
  std::string text;
  if (!has_no_size) text.reserve(file_size);
  for_each_piece(TextInput(path, monitor), monitor, [&](std::string_view piece) {
    // A packed file is measured first, since a string that grows is held twice as it moves.
    if (!has_no_size &&
        text.size() + piece.size() > std::max(text.capacity(), freely_grown_bytes)) {
      text.reserve(for_each_piece(TextInput(path, Monitor::deaf()), monitor, [](auto) {}));
    }
    text += piece;
  });
  return text;
}

}  // namespace tideway
