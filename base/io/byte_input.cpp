#include "base/io/byte_input.hpp"

#include <algorithm>
#include <cerrno>
#include <new>
#include <system_error>
#include <utility>

#include <zlib.h>

#include "base/core/error.hpp"
#include "base/core/input_limits.hpp"

namespace tideway {
namespace {

constexpr unsigned piece_size = 1U << 16U;

[[noreturn]] void fail_to_read(const std::string& name) {
  if (errno == ENOMEM) throw std::bad_alloc();
  throw InputError("cannot read {}: {}", name, std::generic_category().message(errno));
}

/// A pipe does not tell how much has come through it, so only its readers' limits hold there.
bool swells_too_much(gzFile file) {
  const z_off_t unpacked = gztell(file);
  if (std::cmp_less_equal(unpacked, most::freely_unpacked_bytes)) return false;
  const z_off_t packed = gzoffset(file);
  return packed > 0 && std::cmp_greater(unpacked / packed, most::gzip_ratio);
}

}  // namespace

ByteInput::ByteInput(const std::filesystem::path& path)
    : name_(path.string()), file_(gzopen(path.c_str(), "rbe"), gzclose) {
  if (!file_) fail_to_read(name_);
  gzbuffer(file_.get(), piece_size);
}

bool ByteInput::append_to(std::string& bytes) {
  const std::size_t start = bytes.size();
  bytes.resize(start + piece_size);
  const int count = gzread(file_.get(), &bytes[start], piece_size);
  int status = Z_OK;
  gzerror(file_.get(), &status);
  if (status == Z_MEM_ERROR) throw std::bad_alloc();
  if (status == Z_ERRNO) fail_to_read(name_);
  if (status != Z_OK) {
    throw InputError("{}: the gzip data is {}; copy or export the file again", name_,
                     status == Z_BUF_ERROR ? "cut short" : "damaged");
  }
  if (swells_too_much(file_.get())) {
    throw InputError(
        "{}: the gzip data swells to more than {} times its size, which is the limit; if that is "
        "meant, unpack it first",
        name_, most::gzip_ratio);
  }
  bytes.resize(start + std::max(count, 0));
  return count > 0;
}

}  // namespace tideway
