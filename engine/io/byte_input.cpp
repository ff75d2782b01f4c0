#include "engine/io/byte_input.hpp"

#include <algorithm>
#include <cerrno>
#include <system_error>

#include <zlib.h>

#include "engine/base/error.hpp"

namespace tideway {
namespace {

constexpr unsigned piece_size = 1U << 16U;

[[noreturn]] void fail_to_read(const std::string& name) {
  throw InputError("cannot read {}: {}", name, std::generic_category().message(errno));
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
  if (status == Z_ERRNO) fail_to_read(name_);
  if (status != Z_OK) {
    throw InputError("{}: the gzip data is {}; copy or export the file again", name_,
                     status == Z_BUF_ERROR ? "cut short" : "damaged");
  }
  bytes.resize(start + std::max(count, 0));
  return count > 0;
}

}  // namespace tideway
