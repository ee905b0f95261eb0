#include "tools/debug/debug.h"

#include <unistd.h>

#include <iostream>

#include "tools/cli/course/commands_option.h"
#include "tools/cli/course/fault_page.h"
#include "tools/platforms/platforms.h"
#include "tools/sandbox/sandbox.h"

namespace twosat::cli {
namespace {

// A line at the start, and one for each quarter of the changes.
class SearchReporter {
 public:
  void operator()(std::size_t tried, std::size_t changes) {
    if (changes == 0) {
      std::cerr << "Searching for the line, in a copy of your program.\n";
    } else if (4 * tried / changes >= quarters_) {
      quarters_ = 4 * tried / changes + 1;
      std::cerr << "  " << tried << " of " << changes << " small changes tried\n";
    }
  }

 private:
  std::size_t quarters_ = 0;
};

class Debug final : public Command {
  Description describe() override {
    return {{{"SUBMISSION", "FILE",
              "The folder or archive that holds your solver (default: .). In a kit, course.txt "
              "gives the language and the limits",
              &path_},
             {"--json", "", "Print the findings as JSON", &json_},
             commands_.runOption(),
             commands_.buildOption()},
            {"twosat debug", "twosat debug submissions/ada.zip --json"},
            "0 if no fault was found, 1 if a fault was found, 2 for an error"};
  }

  int run(support::Console& console) override {
    sandbox::requireLinux();
    sandbox::Isolation isolation{sandbox::strongestMethod()};
    if (isatty(STDERR_FILENO) != 0)
      std::cerr << "Building and testing your solver. This can take a minute or two.\n";
    const std::optional<kit::Kit> kit =
        kitFolder() ? std::optional(kit::openKit(*kitFolder())) : std::nullopt;
    const kit::Settings settings = kit ? kit->settings : kit::Settings();
    submission::Toolchain toolchain{.commands = commands_.commands()};
    if (kit && !toolchain.commands) toolchain = submission::Toolchain::of(*kit);
    submission::settleForWhatIsInstalled(toolchain);
    if (const auto warning = submission::useOwnPython(toolchain, isolation))
      std::cerr << "twosat: warning: " << *warning << '\n';
    const support::TemporaryFolder scratch;
    const std::vector<submission::Submission> submissions =
        platforms::findSubmissions({path_}, {}, scratch.path(), toolchain.wantedFiles());
    if (submissions.size() != 1)
      throw FileError({path_, 0, "this holds a whole class; name one student's work"});
    const std::vector<debug::Finding> findings = debug::debugSubmission(
        submissions[0], toolchain, submission::limitsOf(settings), isolation, SearchReporter());

    if (json_) std::cout << debug::toJson(findings) << '\n';
    for (std::size_t i = 0; i < findings.size(); ++i) {
      const debug::Saved saved = save(findings[i], i + 1, console);
      if (!json_)
        std::cout << (i == 0 ? "" : "\n") << "Finding " << i + 1 << ": " << findings[i].title()
                  << "\n\n"
                  << debug::toText(findings[i], saved,
                                   std::filesystem::is_directory(path_) ? path_ : ".");
    }
    if (findings.empty() && !json_)
      std::cout << "No fault was found, on small formulas or on large ones.\n";
    if (findings.empty() && toolchain.isCpp() && !debug::hasValgrind())
      std::cerr << debug::kWithoutValgrind << '\n';
    return findings.empty() ? 0 : 1;
  }

  // The submission may be a kit. Or else an instructor may name a student's work from within one.
  std::optional<std::filesystem::path> kitFolder() const {
    for (const std::filesystem::path folder : {path_, std::string(".")}) {
      if (std::filesystem::exists(folder / kit::kSettingsFile)) return folder;
    }
    return std::nullopt;
  }

  debug::Saved save(const debug::Finding& finding, std::size_t number,
                    support::Console& console) const {
    debug::Saved saved;
    if (finding.formula.empty()) return saved;
    const std::string formula = "failing/formula" + std::to_string(number) + ".txt";
    const std::string page = "failing/formula" + std::to_string(number) + ".html";
    try {
      support::createFolders("failing");
      support::writeFile(formula, finding.formula);
      saved.formula = formula;
      std::filesystem::remove(page);  // It shows the formula that had this name before.
      if (const std::optional<std::string> html = faultPage(finding, page, kitFolder())) {
        support::writeFile(page, *html);
        saved.page = page;
      }
    } catch (const FileError& error) {
      console.warn({error.diagnostic()});
    } catch (const std::runtime_error& error) {
      console.warn({{page, 0, std::string("not written: ") + error.what()}});
    }
    return saved;
  }

  std::string path_ = ".";
  CommandsOption commands_;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> debugCommand() { return std::make_unique<Debug>(); }

}  // namespace twosat::cli
