#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <exception>

#include <unistd.h>

#include "base/core/error.hpp"
#include "base/core/out_of_memory.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/console.hpp"

namespace tideway::cli {
namespace {

void add_commands(Command program) {
  add_import_command(program);
  add_learn_command(program);
  add_match_command(program);
  add_geocode_command(program);
  add_route_command(program);
  add_matrix_command(program);
  add_lookup_command(program);
  add_solve_command(program);
  add_check_command(program);
  add_generate_command(program);
  add_merge_command(program);
  add_info_command(program);
  add_serve_command(program);
}

ExitStatus report(ExitStatus status, std::string_view message) {
  tell(fmt::format("tideway: {}", message));
  return status;
}

/// Needs no memory itself, and does not wait for threads that may be in trouble too.
[[noreturn]] void leave_for_lack_of_memory() {
  static std::atomic_flag is_leaving;
  while (is_leaving.test_and_set()) pause();
  std::fputs(
      "tideway: out of memory; allow the program more, or give it a smaller input or fewer "
      "--threads\n",
      stderr);
  std::_Exit(static_cast<int>(ExitStatus::internal_fault));
}

/// Some failures reach no handler: those in a library's own thread, or in a destructor.
void catch_stray_lack_of_memory() {
  static const std::terminate_handler usual = std::set_terminate([] {
    try {
      if (const std::exception_ptr failure = std::current_exception())
        std::rethrow_exception(failure);
      // Otherwise there may have been no room even for the exception.
      if (errno == ENOMEM) leave_for_lack_of_memory();
    } catch (const std::exception& error) {
      if (is_out_of_memory(error)) leave_for_lack_of_memory();
    }
    usual();
  });
}

ExitStatus run(int argc, char** argv) {
  catch_stray_lack_of_memory();
  try {
    return run_program(argc, argv, add_commands);
  } catch (const InputError& error) {
    return report(ExitStatus::bad_input, error.what());
  } catch (const RoutingError& error) {
    return report(ExitStatus::routing_fault, error.what());
  } catch (const Cancelled& error) {
    return report(ExitStatus::internal_fault, error.what());
  } catch (const std::exception& error) {
    if (is_out_of_memory(error)) leave_for_lack_of_memory();
    return report(ExitStatus::internal_fault, fmt::format("internal fault: {}", error.what()));
  }
}

}  // namespace
}  // namespace tideway::cli

int main(int argc, char** argv) { return static_cast<int>(tideway::cli::run(argc, argv)); }
