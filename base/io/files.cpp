#include "base/io/files.hpp"

#include <atomic>
#include <cerrno>
#include <new>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/core/error.hpp"
#include "base/core/text.hpp"

namespace tideway {
namespace {

constexpr std::size_t buffer_size = std::size_t{1} << 16U;
constexpr mode_t everyone_less_umask = 0666;

std::string last_error() { return lower_case(std::generic_category().message(errno)); }

Path temporary_name(const Path& path) {
  static std::atomic<int> serial = 0;
  return fmt::format("{}.{}-{}.part", path.string(), getpid(), serial++);
}

std::string link_to(int descriptor) { return fmt::format("/proc/self/fd/{}", descriptor); }

/// A file without a name vanishes with its process. -1 where the system has no such files.
int open_nameless(const Path& folder) {
  if (access("/proc/self/fd", F_OK) != 0) return -1;
  return open(folder.empty() ? "." : folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC,
              everyone_less_umask);
}

}  // namespace

std::string ending_of(const Path& path) { return lower_case(path.extension().string()); }

OutputFile::OutputFile(Path path) : path_(std::move(path)) {
  std::error_code ignored;
  const auto status = std::filesystem::status(path_, ignored);
  is_device_ = exists(status) && !is_regular_file(status);
  if (is_device_) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    if (exists(status) && is_symlink(path_)) path_ = canonical(path_);
    temporary_ = temporary_name(path_);
    descriptor_ = open_nameless(path_.parent_path());
    is_nameless_ = descriptor_ >= 0;
    if (!is_nameless_) {
      descriptor_ =
          open(temporary_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, everyone_less_umask);
    }
  }
  if (descriptor_ < 0) fail();
}

OutputFile::~OutputFile() {
  close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view bytes) {
  size_ += bytes.size();
  if (buffer_.size() + bytes.size() > buffer_size) flush();
  if (bytes.size() > buffer_size) {
    write_through(bytes);
  } else {
    buffer_ += bytes;
  }
}

void OutputFile::overwrite(std::uint64_t position, std::string_view bytes) {
  flush();
  if (lseek(descriptor_, static_cast<off_t>(position), SEEK_SET) < 0) fail();
  write_through(bytes);
  if (lseek(descriptor_, 0, SEEK_END) < 0) fail();
}

void OutputFile::commit() {
  flush();
  if (is_device_) return;
  struct stat earlier {};
  if (stat(path_.c_str(), &earlier) == 0) {
    // Only a replacement can lose something in a power cut, so only it waits for the disk.
    if (fdatasync(descriptor_) != 0) fail();
    fchmod(descriptor_, earlier.st_mode);
  }
  if (is_nameless_ && linkat(AT_FDCWD, link_to(descriptor_).c_str(), AT_FDCWD, temporary_.c_str(),
                             AT_SYMLINK_FOLLOW) != 0) {
    fail();
  }
  if (rename(temporary_.c_str(), path_.c_str()) != 0) fail();
  temporary_.clear();
}

void OutputFile::flush() {
  write_through(buffer_);
  buffer_.clear();
}

void OutputFile::write_through(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

void OutputFile::fail() const {
  throw InputError("{}: cannot be written: {}", path_.string(), last_error());
}

void write_file(const Path& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

MappedFile::MappedFile(const Path& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  struct stat status {};
  std::string problem;
  if (descriptor < 0 || fstat(descriptor, &status) != 0) {
    problem = last_error();
  } else if (!S_ISREG(status.st_mode)) {
    problem = "it is not a file";
  } else if (status.st_size > 0) {
    size_ = static_cast<std::size_t>(status.st_size);
    address_ = mmap(nullptr, size_, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (address_ == MAP_FAILED) problem = last_error();
  }
  const bool lacks_room = address_ == MAP_FAILED && errno == ENOMEM;
  if (descriptor >= 0) close(descriptor);
  if (lacks_room) throw std::bad_alloc();
  if (!problem.empty()) throw InputError("{}: cannot be read: {}", path.string(), problem);
}

MappedFile::~MappedFile() {
  if (address_ != nullptr) munmap(address_, size_);
}

}  // namespace tideway
