// Holds every #include to the table of folders in docs/architecture.md.
#include <map>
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
std::vector<std::pair<fs::path, fs::path>> allIncludes() {
  std::vector<std::pair<fs::path, fs::path>> includes;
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
