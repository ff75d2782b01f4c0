#include <fmt/format.h>

#include "tools/cli/reference/reference.hpp"

namespace tideway::cli {
namespace {

constexpr std::string_view script = R"(# Completes tideway's commands, options and choices.
_tideway() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD - 1]}}
  local call=tideway each commands options
  for each in "${{COMP_WORDS[@]:1:COMP_CWORD - 1}}"; do
    case "$call $each" in {}) call+=" $each" ;; esac
  done
  COMPREPLY=()
  case $call in
{}  esac
  [[ $word == -* ]] && commands=$options
  [[ $commands ]] && _tideway_offer "$commands"
  return 0
}}

# Offers these words, and no names of files.
_tideway_offer() {{
  compopt +o default 2>/dev/null
  mapfile -t COMPREPLY < <(compgen -W "$1" -- "$word")
}}

complete -o default -F _tideway tideway
)";

/// Values that may be the name of a file, though the help calls them something else.
bool may_be_a_file(const OptionReference& option) {
  return option.choices.empty() &&
         (option.value == "FILE" || option.value == "MODEL" || option.value == "NAME" ||
          option.value.find('=') != std::string::npos);
}

std::string case_of(const CommandReference& command) {
  std::vector<std::string> names;
  std::string values;
  for (const OptionReference& option : command.options) {
    if (option.is_positional()) continue;
    names.insert(names.end(), option.names.begin(), option.names.end());
    if (option.value.empty() || may_be_a_file(option)) continue;
    values += fmt::format("        {}) _tideway_offer '{}'; return ;;\n",
                          fmt::join(option.names, "|"), fmt::join(option.choices, " "));
  }
  return fmt::format(
      "    '{}')\n      commands='{}' options='{}'\n      case $before in\n{}      esac ;;\n",
      command.call, fmt::join(command.subcommands, " "), fmt::join(names, " "), values);
}

}  // namespace

std::string bash_completion(const Reference& commands) {
  std::vector<std::string> calls;
  std::string cases;
  for (const CommandReference& command : commands) {
    calls.push_back("'" + command.call + "'");
    cases += case_of(command);
  }
  return fmt::format(script, fmt::join(calls, "|"), cases);
}

}  // namespace tideway::cli
