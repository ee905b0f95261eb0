#include "twosat/solve.h"

#include <algorithm>
#include <iostream>
#include <system_error>

#include "base/thresholds.h"
#include "support/files.h"
#include "tools/cli/answer_printer.h"
#include "tools/cli/formula_input.h"
#include "tools/cli/heap.h"
#include "tools/cli/literal_lists.h"
#include "twosat/proof.h"
#include "twosat/queries.h"
#include "twosat/write.h"

namespace twosat::cli {
namespace {

// The core keeps the formula's numbers and names. Comments say where its clauses came from.
void writeCore(std::ostream& out, const Formula& formula) {
  const std::vector<std::size_t> positions = minimalCore(formula).value();
  Formula core(formula.variableCount());
  for (const std::size_t position : positions) {
    const Clause clause = formula.clauses()[position];
    core.addClause(clause);
    const std::size_t line = formula.lineOf(position);
    out << "c clause " << core.clauseCount()
        << (line == 0 ? " is assumed" : " is from line " + std::to_string(line)) << '\n';
    if (!formula.hasNames() || clause.isEmpty()) continue;
    for (const Variable variable : {clause.first.variable(), clause.second.variable()}) {
      core.setName(variable, formula.name(variable));
    }
  }
  writeDimacs(out, core);
}

std::string hintAtProjection(const Formula& formula) {
  std::string numbers;
  for (const Variable variable : formula.shownVariables())
    numbers.append(numbers.empty() ? "" : " ").append(std::to_string(variable + 1));
  return "these are whole models; for just the variables that the file's comments name, add "
         "--project \"" +
         numbers + '"';
}

class Solve final : public Command {
  Description describe() override {
    return {{input_.pathOption(false),
             {"--algorithm", "A", "The algorithm (default: tarjan)", &algorithm_, false,
              namesOf(kAlgorithms)},
             {"--format",
              "F",
              "The form of the answer (default: dimacs)",
              &format_,
              false,
              {"dimacs", "json", "names", "list"}},
             {"--quiet", "", "Print only the status line (s) and one line of values (v)", &quiet_},
             input_.assumeOption(),
             {"--prefer", "LITERALS",
              "Make these literals true where possible; an earlier one has priority", &prefer_},
             {"--proof", "FILE", "If the formula is unsatisfiable, write a proof of that", &proof_},
             {"--proof-format",
              "F",
              "The form of the proof (default: drat)",
              &proofFormat_,
              false,
              {"drat", "lrat"}},
             {"--core", "FILE",
              "If the formula is unsatisfiable, write a minimal unsatisfiable set of its clauses",
              &core_},
             {"--backbone", "", "Print the literals that are true in every model", &backbone_},
             {"--all", "", "Print every model", &all_},
             {"--project", "VARIABLES",
              "With --all, print only these variables, and each combination of their values once",
              &project_},
             {"--limit", "K", "With --all, stop after K models", &limit_},
             {"--seed", "S", "The random walk's seed (default: 1)", &seed_},
             {"--max-flips", "K",
              "The most flips that the random walk may make (default: 100 N^2, at most 10^9)",
              &maxFlips_},
             {"--threads", "N",
              "The number of threads for a large formula (default: one per processor, up to 8)",
              &threads_},
             input_.strictOption(),
             input_.relaxedOption()},
            {"twosat solve testcases/input1.txt --all",
             "twosat solve testcases/input2.txt --core core.cnf --proof proof.drat",
             "echo '(rain -> wet) & rain' | twosat solve --format names"},
            "10 if satisfiable, 20 if unsatisfiable, 0 if unknown, 2 for an error"};
  }

  int run(support::Console& console) override {
    if (limit_ && (!all_ || limit_ == 0U))
      throw std::invalid_argument("--limit needs --all and a number from 1 up");
    if (quiet_ && (backbone_ || format_ != "dimacs"))
      throw std::invalid_argument("--quiet goes with neither --backbone nor another --format");
    if (!all_ && !project_.empty()) throw std::invalid_argument("--project needs --all");
    if (all_ && !prefer_.empty())
      throw std::invalid_argument("--prefer picks one model, so it does not go with --all");
    requireDistinctFiles(input_.path, {proof_, core_});
    requireOneFormatOnStandardOutput();
    const Tuning tuning{
        .threads = static_cast<unsigned>(std::min<std::uint64_t>(threads_.value_or(0), 256))};
    support::prepareHeap();
    const Formula formula = input_.read(console, tuning);
    const std::vector<Literal> preferred = parseLiterals(formula, "--prefer", prefer_);
    const std::vector<Variable> projection = parseVariables(formula, "--project", project_);

    console.status("solving");
    SolveOptions options{.algorithm = algorithmNamed(algorithm_),
                         .seed = seed_.value(),
                         .maxFlips = maxFlips_,
                         .tuning = tuning};
    // On a small formula, a student should get the answer that the three stages give.
    if (formula.variableCount() + formula.clauseCount() <= Thresholds::kLargestForPlainSolve)
      options.tuning = Tuning::plain();
    if (proof_.empty()) options.maxRefutationSteps = kMaxStepsPrinted;
    const Result result = solve(formula, options);

    if (!result.unsatisfiable()) warnOfStaleFiles(console);
    const std::unique_ptr<AnswerPrinter> printer =
        answerPrinter(quiet_ ? "quiet" : format_, formula, std::cout);
    if (result.satisfiable()) {
      printModels(formula,
                  preferred.empty() ? result.model() : preferredModel(formula, preferred).value(),
                  projection, *printer, console);
      return kExitSatisfiable;
    }
    if (result.unsatisfiable()) writeReasons(formula, result.refutation(), console);
    console.stop();
    result.unknown() ? printer->unknown(result.gaveUp())
                     : printer->unsatisfiable(result.refutation());
    return result.unknown() ? 0 : kExitUnsatisfiable;
  }

  // A proof or a core is in DIMACS's syntax, so only the answer in that syntax may follow it.
  void requireOneFormatOnStandardOutput() const {
    const bool proof = support::isStandardOutput(support::pathOf(proof_));
    const bool core = support::isStandardOutput(support::pathOf(core_));
    if ((proof && core) || ((proof || core) && format_ != "dimacs"))
      throw std::invalid_argument(std::string(core ? "--core" : "--proof") +
                                  " would mix two formats on standard output; give it a file name");
  }

  void printModels(const Formula& formula, const Assignment& model,
                   const std::vector<Variable>& projection, AnswerPrinter& printer,
                   support::Console& console) const {
    console.status("finding the backbone");
    const auto forced = backbone_ ? backbone(formula) : std::nullopt;
    if (!all_) {
      console.stop();
      return printer.satisfiable(model, forced);
    }
    console.status("finding the first model");
    std::uint64_t count = 0;
    bool complete = true;
    const auto wantsOneMore = [&] {
      if (count == 0) {
        console.stop();
        printer.beginModels(forced);
        if (project_.empty() && !formula.shownVariables().empty())
          printer.remark(hintAtProjection(formula));
      }
      return complete = count != limit_;
    };
    if (project_.empty()) {
      forEachModel(formula, [&](const Assignment& next) {
        if (wantsOneMore()) printer.nextModel(next, count++);
        return complete;
      });
    } else {
      forEachProjection(formula, projection, [&](const std::vector<Literal>& choice) {
        if (wantsOneMore()) printer.nextChoice(choice, count++);
        return complete;
      });
    }
    printer.endModels(count, complete);
  }

  // Someone might take it for this run's, but it is not ours to delete.
  void warnOfStaleFiles(support::Console& console) const {
    namespace fs = std::filesystem;
    std::error_code error;
    for (const std::string& path : {proof_, core_}) {
      const fs::path file = support::pathOf(path);
      if (path == "-" || path.starts_with("/dev/") || support::namesADescriptor(file) ||
          !fs::is_regular_file(file, error) || fs::is_empty(file, error))
        continue;
      console.warn({{path, 0,
                     "this is left from earlier, not from this run: the formula was not refuted, "
                     "so nothing was written"}});
    }
  }

  void writeReasons(const Formula& formula, const Refutation& refutation,
                    support::Console& console) const {
    if (!proof_.empty()) {
      const ProofFormat format = proofFormat_ == "lrat" ? ProofFormat::kLrat : ProofFormat::kDrat;
      support::writeFile(support::pathOf(proof_),
                         [&](std::ostream& out) { writeProof(out, formula, refutation, format); });
    }
    console.status("minimising the core");
    if (!core_.empty())
      support::writeFile(support::pathOf(core_),
                         [&](std::ostream& out) { writeCore(out, formula); });
  }

  FormulaInput input_;
  std::string algorithm_ = "tarjan";
  std::string format_ = "dimacs";
  std::vector<std::string> prefer_;
  std::vector<std::string> project_;
  std::string proof_;
  std::string proofFormat_ = "drat";
  std::string core_;
  bool backbone_ = false;
  bool quiet_ = false;
  bool all_ = false;
  std::optional<std::uint64_t> limit_;
  std::optional<std::uint64_t> seed_ = 1;
  std::optional<std::uint64_t> maxFlips_;
  std::optional<std::uint64_t> threads_;
};

}  // namespace

std::unique_ptr<Command> solveCommand() { return std::make_unique<Solve>(); }

}  // namespace twosat::cli
