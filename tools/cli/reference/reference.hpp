#pragma once

#include <string>
#include <string_view>
#include <vector>

// What --help knows, as a man page, a page of the manual, or a shell's completion.

namespace tideway::cli {

struct OptionReference {
  /// "-o" and "--output", or a bare word for a positional.
  std::vector<std::string> names;
  /// What the value is called; empty for a flag.
  std::string value;
  std::vector<std::string> choices;
  std::string help;
  /// The default, where --help shows one.
  std::string usual;
  bool is_required = false;
  bool is_repeatable = false;

  bool is_positional() const { return !names.front().starts_with('-'); }
};

struct CommandReference {
  /// "tideway generate town".
  std::string call;
  std::string purpose;
  std::string example;
  std::vector<OptionReference> options;
  std::vector<std::string> subcommands;
};

/// The program itself comes first, and every command before its subcommands.
using Reference = std::vector<CommandReference>;

std::string man_page(const Reference& commands);
std::string markdown_page(const Reference& commands);
std::string bash_completion(const Reference& commands);

/// `format` is "man", "markdown" or "bash".
std::string write_reference(const Reference& commands, std::string_view format);

}  // namespace tideway::cli
