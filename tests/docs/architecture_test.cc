// Holds every #include to the rules of docs/architecture.md.
#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <sstream>

#include "support/files.h"
#include "tests/harness/shell.h"

namespace twosat::test {
namespace {

namespace fs = std::filesystem;

std::map<fs::path, int> rowsOfFolders() {
  std::map<fs::path, int> rows;
  std::istringstream page(support::readAll("docs/architecture.md"));
  int row = 0;
  for (std::string line; std::getline(page, line); ++row) {
    if (!line.starts_with("| `")) continue;
    std::istringstream cell(line.substr(0, line.find('|', 1)));
    for (std::string gap, folder; std::getline(cell, gap, '`') && std::getline(cell, folder, '`');)
      rows[folder] = row;
  }
  return rows;
}

// A file belongs to the nearest folder above it that the table names.
fs::path folderOf(const fs::path& file, const std::map<fs::path, int>& rows) {
  if (!file.has_parent_path()) return ".";
  fs::path folder = file.parent_path();
  while (!folder.empty() && !rows.contains(folder)) folder = folder.parent_path();
  return folder;
}

// Each source file with each of our own headers that it names.
using Includes = std::vector<std::pair<fs::path, fs::path>>;

Includes allIncludes() {
  Includes includes;
  for (fs::recursive_directory_iterator entry("."), end; entry != end; ++entry) {
    const fs::path file = entry->path().lexically_normal();
    if (file == "build" || file == ".git" || file.filename() == "node_modules")
      entry.disable_recursion_pending();
    if (file.extension() != ".cc" && file.extension() != ".h") continue;
    std::istringstream source(support::readAll(file));
    for (std::string line; std::getline(source, line);) {
      if (!line.starts_with("#include ")) continue;
      const std::string name = line.substr(10, line.find_first_of("\">", 10) - 10);
      for (const fs::path& base : {file.parent_path(), {"."}, {"include"}, {"src"}}) {
        if (!fs::is_regular_file(base / name)) continue;
        includes.emplace_back(file, (base / name).lexically_normal());
        break;
      }
    }
  }
  return includes;
}

// The two folders at which the paths part. For a/b/c/x.cc and a/y.h they are a/b and a.
std::pair<fs::path, fs::path> partingFolders(const fs::path& file, const fs::path& header) {
  const fs::path from = "." / file.parent_path();
  const fs::path to = "." / header.parent_path();
  const auto [one, other] = std::mismatch(from.begin(), from.end(), to.begin(), to.end());
  fs::path shared;
  for (auto part = from.begin(); part != one; ++part) shared /= *part;
  const auto normal = [](const fs::path& folder) { return (folder / "").lexically_normal(); };
  return {normal(one == from.end() ? shared : shared / *one),
          normal(other == to.end() ? shared : shared / *other)};
}

// The includes that lie on a cycle of folders, one on each line.
std::string cyclesIn(const Includes& includes) {
  std::map<fs::path, std::set<fs::path>> reaches;
  for (const auto& [file, header] : includes) {
    const auto [from, to] = partingFolders(file, header);
    if (from != to) reaches[from].insert(to);
  }
  // Warshall's transitive closure.
  for (const auto& [middle, onwards] : reaches) {
    for (auto& [folder, reached] : reaches) {
      if (folder != middle && reached.contains(middle))
        reached.insert(onwards.begin(), onwards.end());
    }
  }
  std::string lines;
  for (const auto& [file, header] : includes) {
    const auto [from, to] = partingFolders(file, header);
    if (from != to && reaches[to].contains(from))
      lines += file.string() + " includes " + header.string() + '\n';
  }
  return lines;
}

TEST(Architecture, NoFoldersIncludeEachOtherAtAnyDepth) { EXPECT_EQ(cyclesIn(allIncludes()), ""); }

TEST(Architecture, EachKindOfCycleWouldBeFound) {
  const std::vector<Includes> cycles = {
      {{"tools/kit/kit.cc", "tools/grade/grade.h"}},
      {{"tools/debug/inside/runner.cc", "tools/debug/trace.h"}},
      {{"tools/web/a/x.cc", "tools/web/b/c/y.h"}, {"tools/web/b/d/x.cc", "tools/web/a/y.h"}},
      {{"check/a/x.h", "check/b/x.h"},
       {"check/b/y.h", "check/c/x.h"},
       {"check/c/y.h", "check/a/x.h"}},
      {{"support/files.cc", "SatSolver.h"}}};
  const Includes real = allIncludes();
  for (const Includes& added : cycles) {
    Includes all = real;
    all.insert(all.end(), added.begin(), added.end());
    EXPECT_TRUE(
        contains(cyclesIn(all), added[0].first.string() + " includes " + added[0].second.string()));
  }
}

TEST(Architecture, AToolIsUsedThroughTheHeaderThatHasItsName) {
  for (const auto& [file, header] : allIncludes()) {
    if (*header.begin() != "tools" || *file.begin() == "tests") continue;
    const std::string tool = *std::next(header.begin());
    const std::string folder = "tools/" + tool + '/';
    EXPECT_TRUE(file.native().starts_with(folder) || header == fs::path(folder) / (tool + ".h"))
        << file << " includes " << header << ", which is internal";
  }
}

TEST(Architecture, IncludesRunOneWay) {
  const std::map<fs::path, int> rows = rowsOfFolders();
  for (const auto& [folder, row] : rows) EXPECT_TRUE(fs::is_directory(folder)) << folder;
  const auto includes = allIncludes();
  ASSERT_GT(includes.size(), 300U);
  for (const auto& [file, header] : includes) {
    const fs::path from = folderOf(file, rows);
    const fs::path to = folderOf(header, rows);
    ASSERT_TRUE(rows.contains(from) && rows.contains(to))
        << file << " or " << header << " has no row";
    EXPECT_TRUE(from == to || rows.at(to) < rows.at(from)) << file << " includes " << header;
  }
}

TEST(Architecture, TheCheckerSharesNoGraphCodeWithTheSolver) {
  std::multimap<fs::path, fs::path> headersOf;
  std::vector<fs::path> reached;
  for (const auto& [file, header] : allIncludes()) {
    headersOf.emplace(file, header);
    if (file.parent_path() == "check") reached.push_back(file);
  }
  ASSERT_FALSE(reached.empty());
  for (std::size_t i = 0; i < reached.size(); ++i) {
    EXPECT_NE(reached[i], "include/twosat/implication_graph.h");
    while (const auto next = headersOf.extract(reached[i])) reached.push_back(next.mapped());
  }
}

using IncludeLinter = Shell;

TEST_F(IncludeLinter, NamesAMissingHeaderAndAnUnknownName) {
  write("src/a.h", "#include <vector>\n");
  write("b.cc",
        "#include \"a.h\"\nstd::vector<int> v;  // std::map\nauto s = \"std::set\";\n"
        "auto r = R\"(\nstd::deque)\"; int i = std::clamp(1, 2, 3);\nstd::novelty n;\n");
  EXPECT_EQ(out("cp $ROOT/scripts/lint/standard_names.txt names; "
                "awk -f $ROOT/scripts/lint/includes.awk names b.cc src/a.h",
                1),
            "b.cc:5: error: clamp needs #include <algorithm>\n"
            "b.cc:6: error: novelty is not in names; add it there\n");
}

}  // namespace
}  // namespace twosat::test
