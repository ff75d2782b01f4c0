#include "base/workbook/zip_archive.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include <zip.h>
#include <zlib.h>

#include "base/core/error.hpp"
#include "base/core/input_limits.hpp"

namespace tideway {
namespace {

void require_modest_size(zip* archive, const Path& path) {
  std::uint64_t unpacked = 0;
  for (zip_int64_t index = 0; index < zip_get_num_entries(archive, 0); ++index) {
    zip_stat_t part;
    if (zip_stat_index(archive, index, 0, &part) != 0) continue;
    unpacked += std::min<std::uint64_t>(part.size, most::workbook_bytes + 1);
  }
  if (unpacked > most::workbook_bytes) {
    throw InputError("{}: unpacked, the workbook is {}; save the tab as CSV", path.string(),
                     over_size_limit(most::workbook_bytes));
  }
  std::error_code has_vanished;
  if (unpacked > most::freely_unpacked_bytes &&
      unpacked / most::gzip_ratio > std::filesystem::file_size(path, has_vanished)) {
    throw InputError(
        "{}: the workbook unpacks to more than {} times its size, which is the limit; save the "
        "tab as CSV",
        path.string(), most::gzip_ratio);
  }
}

const char* cause_of(zip_error_t* error) {
  const int code = zip_error_code_zip(error);
  if (code == ZIP_ER_MEMORY || (code == ZIP_ER_ZLIB && zip_error_code_system(error) == Z_MEM_ERROR))
    throw std::bad_alloc();
  return zip_error_strerror(error);
}

}  // namespace

ZipArchive::ZipArchive(const Path& path) : name_(path.string()) {
  int status = ZIP_ER_OK;
  zip* const opened = zip_open(path.c_str(), ZIP_RDONLY, &status);
  if (opened == nullptr) {
    if (status == ZIP_ER_MEMORY) throw std::bad_alloc();
    if (status == ZIP_ER_NOENT || status == ZIP_ER_OPEN) throw InputError("cannot read {}", name_);
    throw InputError("{}: the workbook is cut short or damaged; copy or save it again", name_);
  }
  archive_.reset(opened, zip_discard);
  require_modest_size(opened, path);
}

bool ZipArchive::has(const std::string& part) const {
  return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

ZipPart::ZipPart(ZipArchive archive, std::string part)
    : archive_(std::move(archive)), part_(std::move(part)), file_(nullptr, zip_fclose) {
  zip* const whole = archive_.archive_.get();
  zip_stat_t entry;
  if (zip_stat(whole, part_.c_str(), ZIP_FL_NOCASE, &entry) != 0) fail("it is missing");
  if (entry.encryption_method != ZIP_EM_NONE) refuse_encrypted(archive_.name());
  bytes_left_ = entry.size;
  file_.reset(zip_fopen_index(whole, entry.index, 0));
  if (!file_) fail(cause_of(zip_get_error(whole)));
}

std::string_view ZipPart::next_piece() {
  constexpr std::size_t piece_bytes = 1U << 16U;
  piece_.resize(piece_bytes);
  const zip_int64_t count = zip_fread(file_.get(), piece_.data(), piece_.size());
  if (count < 0) fail(cause_of(zip_file_get_error(file_.get())));
  if (std::cmp_greater(count, bytes_left_)) fail("it is longer than it claims");
  bytes_left_ -= count;
  return std::string_view(piece_).substr(0, count);
}

void ZipPart::fail(std::string_view cause) const {
  throw InputError("{}: the workbook is damaged ({:.80}: {}); copy or save it again",
                   archive_.name(), part_, cause);
}

void refuse_encrypted(const std::string& file) {
  throw InputError("{} is encrypted; save a copy without the password", file);
}

}  // namespace tideway
