#include "tests/mistakes/collection.h"

namespace twosat::test {
namespace {

using enum Base;
using enum Sort;

constexpr const char* kSearch = "void SatSolver::search(int start) {";
constexpr const char* kAllAtOnce = R"(void SatSolver::search(int start) {
  enter(start);
  for (std::vector<int> work = {start}; !work.empty();) {
    const int v = work.back();
    const bool again = vertex(v).edgesFollowed++ > 0;
    for (int w : vertex(v).successors) {
      if (vertex(w).index == 0) { enter(w); work.push_back(w); }
      else if (again && vertex(w).onStack) vertex(v).lowLink = std::min(vertex(v).lowLink, vertex(w).lowLink);
    }
    if (again) work.pop_back();
    if (again && vertex(v).lowLink == vertex(v).index) popComponent(v);
  }
  return;)";
constexpr const char* kVisitWithoutRecursion = R"(void SatSolver::visit(int v) {
  std::stack<std::pair<int, std::set<int>::iterator>> calls;
  for (int next = v; next != 0 || !calls.empty();) {
    if (next != 0) { number[next] = low[next] = ++clock; open.push(next); calls.emplace(next, graph[next].begin()); }
    auto& [u, edge] = calls.top();
    next = edge != graph[u].end() && !number.count(*edge) ? *edge : 0;
    if (next != 0) continue;
    if (edge != graph[u].end()) { if (!group.count(*edge)) low[u] = std::min(low[u], low[*edge]); ++edge; continue; }
    if (low[u] == number[u]) groups.emplace_back();
    for (; low[u] == number[u] && !group.count(u); open.pop()) { group[open.top()] = groups.size(); groups.back().push_back(open.top()); }
    calls.pop();
  }
  return;)";
constexpr const char* kUnits = "unit clauses are mishandled";
constexpr const char* kNeverCleared = "the on-stack flag is never cleared, or never tested";
constexpr const char* kNoMin = "a low-link is set without min";
constexpr const char* kSkips = "the contradiction test skips variables";
constexpr const char* kIndices = "indices are printed as literals";
constexpr const char* kLowLinks = "low-links are compared in place of components";
constexpr const char* kRange = "index out of range";
constexpr const char* kExit = "exit called in a stage";

}  // namespace

std::vector<Variant> knownMistakes() {
  return {
      {"last-clause",
       kSecond,
       {{"i < m &&", "i < m - 1 &&"}},
       kLogic,
       1,
       "the last clause is dropped"},
      {"header-rest",
       kModel,
       {{"  const auto isLiteral", "  std::getline(in, line);\n  const auto isLiteral"}},
       kLogic,
       1,
       "the first clause is dropped"},
      {"pairs",
       kSecond,
       {{"i < m && getline(in, line)", "i < m"},
        {"istringstream ss(line);", "ifstream& ss = in;"},
        {"ss >> a;", "if (!(ss >> a)) break;"}},
       kLogic,
       1,
       kUnits},
      {"units-skipped",
       kModel,
       {{"if (!clause.empty())", "if (clause.size() == 2)"}},
       kLogic,
       1,
       kUnits},
      {"one-edge",
       kModel,
       {{"if (a != b) vertex(-b).successors.push_back(a);", ""}},
       kLogic,
       1,
       "contrapositives are left out"},
      {"reversed",
       kSecond,
       {{"adj[node(-a)].push_back(node(b))", "adj[node(b)].push_back(node(-a))"},
        {"adj[node(-b)].push_back(node(a))", "adj[node(a)].push_back(node(-b))"}},
       kLogic,
       1,
       "every edge is reversed"},
      {"graph-indices", kSecond, {{"<< lit(v)", "<< v"}}, kLogic, 1, kIndices},
      {"scc-indices", kSecond, {{"<< lit(w)", "<< w"}}, kLogic, 2, kIndices},
      {"positive-starts",
       kModel,
       {{"if (v != 0 && vertex(v).index", "if (v > 0 && vertex(v).index"}},
       kLogic,
       2,
       "the search starts from positive literals only"},
      {"never-cleared", kSecond, {{"inStack[w] = 0;", ""}}, kLogic, 2, kNeverCleared},
      {"never-tested", kModel, {{"else if (vertex(w).onStack)", "else"}}, kLogic, 2, kNeverCleared},
      {"cleared-early",
       kSecond,
       {{"frames.pop_back();", "frames.pop_back(); inStack[u] = 0;"}},
       kLogic,
       2,
       "the on-stack flag is cleared on leaving"},
      {"edge-no-min",
       kModel,
       {{"std::min(current.lowLink, vertex(w).index)", "vertex(w).index"}},
       kLogic,
       2,
       kNoMin},
      {"child-no-min", kSecond, {{"min(low[parent], low[u])", "low[u]"}}, kLogic, 2, kNoMin},
      {"no-parent",
       kModel,
       {{"if (!path.empty()) {", "if (false) {"}},
       kLogic,
       2,
       "a low-link is not passed to the parent"},
      {"all-at-once",
       kModel,
       {{kSearch, kAllAtOnce}},
       kLogic,
       2,
       "all successors are pushed at once"},
      {"no-singles",
       kSecond,
       {{"for (int w : scc) groups", "if (scc.size() > 1) for (int w : scc) groups"}},
       kLogic,
       2,
       "components of one literal are left out"},
      {"low-links",
       kModel,
       {{"(x).component", "(x).lowLink"}, {"(-x).component", "(-x).lowLink"}},
       kLogic,
       3,
       kLowLinks},
      {"low-link-test",
       kSecond,
       {{"comp[2 * k] != comp[2 * k + 1]", "low[2 * k] != low[2 * k + 1]"}},
       kLogic,
       3,
       kLowLinks},
      {"stops-early",
       kModel,
       {{"x <= n_; x++) {\n    if", "x < n_; x++) {\n    if"}},
       kLogic,
       3,
       kSkips},
      {"starts-late", kSecond, {{"int k = 0", "int k = 1"}}, kLogic, 3, kSkips},
      {"forgets", kSecond, {{"sat = sat && ", "sat = "}}, kLogic, 3, kSkips},
      {"inverted",
       kModel,
       {{"component < vertex(-x)", "component > vertex(-x)"}},
       kLogic,
       3,
       "every value is inverted"},
      {"backwards",
       kSecond,
       {{"int j = 0; j < n; j++", "int j = n - 1; j >= 0; j--"}},
       kLogic,
       3,
       "the values are written in the wrong order"},
      {"lost-minus",
       kSecond,
       {{"answer << -1", "answer << 1"}},
       kLogic,
       3,
       "1 written for unsatisfiable"},
      {"quits",
       kModel,
       {{"return writeUnsatisfiable(out);", "writeUnsatisfiable(out), exit(0);"}},
       kLogic,
       3,
       kExit,
       "exit(0)"},
      {"quits-unflushed",
       kSecond,
       {{"answer << -1;", "answer << -1; exit(0);"}},
       kLogic,
       3,
       kExit,
       "exit(0)"},
      {"cout", kSecond, {{"groups <<", "cout <<"}}, kLogic, 2, "the stage writes to cout"},
      {"own-file",
       kModel,
       {{"Graph(std::ostream& out) {", "Graph(std::ostream&) { std::ofstream out(\"part1.txt\");"}},
       kLogic,
       1,
       "the stage opens its own file"},
      {"endless", kSecond, {{"second++]", "second]"}}, kLogic, 2, "endless loop"},
      {"one-short",
       kModel,
       {{"resize(2 * n_ + 1)", "resize(2 * n_)"}},
       kLogic,
       1,
       kRange,
       "vertex(",
       "vertices_.resize("},
      {"fixed-array",
       kSecond,
       {{"int u = frames.back().first;",
         "int u = frames.back().first; static int* depth = new int[2005];\ndepth[frames.size()] = "
         "u;"}},
       kOther,
       2,
       kRange,
       "depth[",
       "new int[2005]"}};
}

std::vector<Variant> freshMistakes() {
  return {
      {"root-stays",
       kModel,
       {{"while (members.back() != root);",
         "while (members.back() != root && stack_.back() != root);"}},
       kLogic,
       2},
      {"max",
       kSecond,
       {{"low[u] = min(low[u], low[v])", "low[u] = max(low[u], low[v])"}},
       kLogic,
       2,
       "edges to the stack lower no low-link"},
      {"parent-index",
       kModel,
       {{"std::min(parent.lowLink, current.lowLink)", "std::min(parent.lowLink, current.index)"}},
       kLogic,
       2,
       "a low-link is not passed to the parent"},
      {"zero-unvisited", kModel, {{"++entered_", "entered_++"}}, kLogic, 2},
      {"first-edge-skipped", kSecond, {{"emplace_back(v, 0)", "emplace_back(v, 1)"}}, kLogic, 2},
      {"sign-lost",
       kSecond,
       {{"adj[node(-b)].push_back(node(a));", "adj[node(-b)].push_back(node(abs(a)));"}},
       kLogic,
       1},
      {"no-spaces", kSecond, {{"comp[2 * j + 1]) << \" \"", "comp[2 * j + 1])"}}, kLogic, 3},
      {"by-discovery",
       kModel,
       {{"vertex(x).component < vertex(-x).component", "vertex(x).index < vertex(-x).index"}},
       kLogic,
       3},
      {"by-discovery-too",
       kSecond,
       {{"(comp[2 * j] < comp[2 * j + 1])", "(disc[2 * j] < disc[2 * j + 1])"}},
       kLogic,
       3},
      {"sign-lost-too",
       kThird,
       {{"graph[-b].insert(a);", "graph[-b].insert(std::abs(a));"}},
       kLogic,
       1},
      {"all-true", kThird, {{"(group[x] < group[-x])", "1"}}, kLogic, 3},
      {"all-true-too",
       kModel,
       {{"(vertex(x).component < vertex(-x).component ? 1 : 0)", "1"}},
       kLogic,
       3},
      {"every-assignment",
       kSecond,
       {{"  for (int j = 0; j < n; j++) answer",
         "  for (volatile double tried = 0; tried < (1L << min(n, 60));) tried = tried + 1;\n"
         "  for (int j = 0; j < n; j++) answer"}},
       kOther,
       3},
      {"dangling",
       kSecond,
       {{"frames.emplace_back(v, 0);",
         "auto& top = frames.back(); frames.emplace_back(v, 0);\nlow[top.first] = "
         "min(low[top.first], timer);"}},
       kOther,
       2,
       "use after free",
       "low[top.first]"}};
}

std::vector<Variant> rightSolvers() {
  return {{"model", kModel, {}},
          {"second", kSecond, {}},
          {"chatty",
           kSecond,
           {{"\"\\n\";", "endl;"},
            {"st.push_back(u);", "st.push_back(u); cout << \"visiting \" << u << '\\n';"}}},
          {"no-recursion", kThird, {{"void SatSolver::visit(int v) {", kVisitWithoutRecursion}}},
          {"maps",
           kModel,
           {{"#include <algorithm>",
             "#include <algorithm>\n#include <set>\nstatic std::set<int> stacked;"},
            {"vertex(v).onStack = true;", "stacked.insert(v);"},
            {"vertex(members.back()).onStack = false;", "stacked.erase(members.back());"},
            {"else if (vertex(w).onStack)", "else if (stacked.count(w))"}}},
          {"warned",
           kSecond,
           {{"bool sat = true;",
             "bool sat = true; int timer = 0, unused;\nif (timer = n) sat = true;"}}},
          {"slow-start", kSecond, {{"adj.resize(size);", "adj.resize(1000000);"}}}};
}

}  // namespace twosat::test
