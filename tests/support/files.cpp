#include "tests/support/files.hpp"

#include <algorithm>
#include <cstdlib>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace tideway::test {

Scratch::Scratch() {
  std::string pattern = std::filesystem::temp_directory_path() / "tideway-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) throw Error("cannot make {}", pattern);
  folder_ = pattern;
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

Path Scratch::write(std::string_view name, std::string_view bytes) const {
  std::filesystem::remove(*this / name);
  write_file(*this / name, bytes);
  return *this / name;
}

std::vector<std::string> Scratch::file_names() const {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(folder_)) {
    names.push_back(entry.path().filename());
  }
  std::ranges::sort(names);
  return names;
}

std::string read_bytes(const Path& path) { return std::string(MappedFile(path).bytes()); }

Path real_data(std::string_view name) {
  const char* const folder = std::getenv("TIDEWAY_DATA");
  return Path(folder != nullptr ? folder : TIDEWAY_SOURCE_DIR "/../shared/data") / name;
}

Outcome run_program(const Path& program, const std::vector<std::string>& arguments) {
  const Scratch scratch;
  std::vector<std::string> words{program};
  words.insert(words.end(), arguments.begin(), arguments.end());
  std::vector<char*> argv(words.size() + 1);
  std::ranges::transform(words, argv.begin(), [](std::string& word) { return word.data(); });

  posix_spawn_file_actions_t streams;
  posix_spawn_file_actions_init(&streams);
  posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  for (const auto& [stream, name] : {std::pair{STDOUT_FILENO, "out"}, {STDERR_FILENO, "err"}}) {
    posix_spawn_file_actions_addopen(&streams, stream, (scratch / name).c_str(), O_WRONLY | O_CREAT,
                                     S_IRUSR | S_IWUSR);
  }
  pid_t child = 0;
  const int failure = posix_spawn(&child, argv[0], &streams, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&streams);
  if (failure != 0) throw Error("cannot start {}", words[0]);
  int status = 0;
  waitpid(child, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_bytes(scratch / "out"),
          read_bytes(scratch / "err")};
}

Outcome run_tideway(const std::vector<std::string>& arguments) {
  return run_program(TIDEWAY_BINARY_DIR "/tideway", arguments);
}

}  // namespace tideway::test
