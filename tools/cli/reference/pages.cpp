#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

#include "tools/cli/reference/reference.hpp"

namespace tideway::cli {
namespace {

using boost::replace_all_copy;

constexpr std::string_view conventions =
    "Units are seconds and metres, and longitude comes before latitude. A time is epoch seconds or "
    "ISO 8601, which is local to the map unless it has an offset. Results go to the output file, "
    "whose ending picks the format, or else to standard output; check and info only print. Every "
    "command has --help.";

constexpr std::string_view exit_statuses =
    "0 when done, 1 for an internal fault or a lack of memory, 2 for bad input, 3 when no way "
    "leads somewhere, and 4 "
    "when check finds a violation.";

std::string term_of(const OptionReference& option) {
  if (option.is_positional()) {
    return boost::to_upper_copy(option.names.front()) + (option.is_repeatable ? "..." : "");
  }
  return fmt::format("{}{}{}", fmt::join(option.names, ", "), option.value.empty() ? "" : " ",
                     option.value);
}

std::string meaning_of(const OptionReference& option) {
  std::string text = option.help;
  if (!option.choices.empty()) text += fmt::format(". One of {}", fmt::join(option.choices, ", "));
  if (!option.usual.empty()) text += ". Default: " + option.usual;
  return text;
}

std::string synopsis_of(const CommandReference& command) {
  std::string text = command.call;
  for (const OptionReference& option : command.options) {
    if (option.is_positional()) {
      text += option.is_required ? " " + term_of(option) : " [" + term_of(option) + "]";
    } else if (option.is_required) {
      text += fmt::format(" {} {}", option.names.front(), option.value);
    }
  }
  return text + " [OPTIONS]";
}

/// The commands that do something themselves, without the --help that they all have.
Reference listed(Reference commands) {
  std::erase_if(commands, [](const auto& command) { return !command.subcommands.empty(); });
  for (CommandReference& command : commands) {
    std::erase_if(command.options, [](const auto& option) { return option.names[0] == "-h"; });
  }
  return commands;
}

/// The leading \& keeps a line that starts with a dot from being read as a request.
std::string roff(std::string_view text) {
  const std::string escaped = replace_all_copy(std::string(text), "\\", "\\e");
  return "\\&" + replace_all_copy(escaped, "-", "\\-");
}

}  // namespace

std::string man_page(const Reference& commands) {
  const CommandReference& program = commands.front();
  std::string page = fmt::format(
      ".TH TIDEWAY 1 \"\" Tideway\n.ad l\n.nh\n.SH NAME\ntideway \\- {}\n"
      ".SH SYNOPSIS\n.B tideway\nCOMMAND [OPTIONS]\n.br\n.B tideway\n{}\n"
      ".SH DESCRIPTION\n{}\n.SH COMMANDS\n",
      program.purpose, roff("--help | --version"), roff(conventions));
  for (const CommandReference& command : listed(commands)) {
    page += fmt::format(".SS \"{}\"\n{}.\n", roff(synopsis_of(command)), roff(command.purpose));
    for (const OptionReference& option : command.options) {
      page +=
          fmt::format(".TP\n\\fB{}\\fR\n{}.\n", roff(term_of(option)), roff(meaning_of(option)));
    }
    page += fmt::format(".PP\nExample:\n.IP\n{}\n", roff(command.example));
  }
  return page + fmt::format(".SH EXIT STATUS\n{}\n", exit_statuses);
}

std::string markdown_page(const Reference& commands) {
  std::string page = fmt::format(
      "<!-- `make reference` writes this page from the program's help. -->\n\n"
      "# Commands\n\n{}\n\nThe exit status is {}\n",
      conventions, exit_statuses);
  for (const CommandReference& command : listed(commands)) {
    page += fmt::format("\n## {}\n\n{}: `{}`\n\n```sh\n{}\n```\n\n| Argument | |\n|---|---|\n",
                        command.call, command.purpose, synopsis_of(command), command.example);
    for (const OptionReference& option : command.options) {
      page += fmt::format("| `{}` | {} |\n", term_of(option),
                          replace_all_copy(meaning_of(option), "|", "\\|"));
    }
  }
  return page;
}

}  // namespace tideway::cli
