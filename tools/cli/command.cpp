#include "tools/cli/command.hpp"

#include <type_traits>

#include <CLI/CLI.hpp>
#include <tbb/global_control.h>

#include "engine/base/error.hpp"
#include "engine/base/text.hpp"

namespace tideway::cli {
namespace {

constexpr std::uint64_t most_threads = 1024;

/// CLI11 would read "nan" as a number, "-1" as a huge count, and "010" as eight.
template <typename Number>
Number number_of(const std::string& names, const std::string& text) {
  if constexpr (std::is_floating_point_v<Number>) {
    if (const auto number = parse_number(text)) return *number;
    throw InputError("{}: \"{}\" is not a number", names, text);
  } else {
    const auto number = parse_integer(text);
    if (number && *number >= 0) return static_cast<Number>(*number);
    throw InputError("{}: \"{}\" is not a whole number, zero or more", names, text);
  }
}

/// Turns each kind of target into an option that stores its one text there.
struct Binder {
  CLI::App& app;
  const std::string& names;
  const std::string& help;

  CLI::Option* operator()(bool* target) const { return app.add_flag(names, *target, help); }

  CLI::Option* operator()(std::vector<std::string>* target) const {
    return app.add_option(names, *target, help)->allow_extra_args(!names.starts_with('-'));
  }

  template <typename Value>
  CLI::Option* operator()(std::optional<Value>* target) const {
    return bind<Value>(target);
  }

  template <typename Value>
  CLI::Option* operator()(Value* target) const {
    return bind<Value>(target)->default_function([target] {
      if constexpr (std::is_arithmetic_v<Value>) {
        return fmt::format("{}", *target);
      } else {
        return std::string(*target);
      }
    });
  }

  template <typename Value, typename Target>
  CLI::Option* bind(Target* target) const {
    const auto store = [target, option = names](const std::string& text) {
      if constexpr (std::is_arithmetic_v<Value>) {
        *target = number_of<Value>(option, text);
      } else {
        *target = text;
      }
    };
    return app.add_option_function<std::string>(names, store, help);
  }
};

}  // namespace

Option Option::required() { return Option(option_->required()); }

Option Option::one_of(const std::vector<std::string>& choices) {
  return Option(option_->check(CLI::IsMember(choices)));
}

Option Option::within(double least, double most) {
  return Option(option_->check([least, most](const std::string& text) {
    const auto number = parse_number(text);
    const bool outside = number && (*number < least || *number > most);
    return outside ? fmt::format("{} is not between {} and {}", text, least, most) : "";
  }));
}

Option Option::excludes(Option other) { return Option(option_->excludes(other.option_)); }
Option Option::needs(Option other) { return Option(option_->needs(other.option_)); }
Option Option::show_default() { return Option(option_->capture_default_str()); }

Command Command::subcommand(const std::string& name, const std::string& purpose,
                            const std::string& example) {
  app_->require_subcommand(1);
  CLI::App* const command = app_->add_subcommand(name, purpose);
  command->require_subcommand(0, 1)->footer("Example:\n  " + example);
  return {*command, *chosen_};
}

Option Command::option(const std::string& names, const std::string& value, Target target,
                       const std::string& help) {
  return Option(std::visit(Binder{*app_, names, help}, target)->type_name(value));
}

void Command::on_chosen(std::function<ExitStatus()> action) {
  auto threads = std::make_shared<std::optional<std::uint64_t>>();
  option("--threads", "N", threads.get(), "Threads to use; all cores by default")
      .within(1, most_threads);
  app_->callback([chosen = chosen_, action = std::move(action), threads] {
    *chosen = [action, threads] {
      if (!*threads) return action();
      const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, **threads);
      return action();
    };
  });
}

ExitStatus run_program(int argc, char** argv, void (*describe)(Command program)) {
  CLI::App app("Plans delivery routes on real roads under the traffic of each hour.", "tideway");
  app.set_version_flag("--version", "tideway " TIDEWAY_VERSION);
  app.get_formatter()->column_width(32);
  std::function<ExitStatus()> chosen;
  describe({app, chosen});
  try {
    if (argc == 1) throw CLI::CallForHelp();
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return ExitStatus::done;
  } catch (const CLI::ParseError& error) {
    if (app.get_subcommands().empty() && argv[1][0] != '-') {
      throw InputError("\"{}\" is not a command; `tideway --help` lists them", argv[1]);
    }
    throw InputError("{}; see --help", error.what());
  }
  return chosen();
}

}  // namespace tideway::cli
