#include "tools/grade/similar_pairs.h"

#include "support/escape.h"

namespace twosat::grade {

std::string similarPairsAsCsv(const std::vector<SimilarPair>& pairs) {
  std::string csv = "first,second,percent\n";
  for (const SimilarPair& pair : pairs)
    csv += support::csvCell(pair.first) + ',' + support::csvCell(pair.second) + ',' +
           std::to_string(pair.percent) + '\n';
  return csv;
}

std::string similarPairsAsHtml(const std::vector<SimilarPair>& pairs) {
  using support::escapeHtml;
  std::string html = "<section><h2>Similar code</h2>\n<p>";
  html += pairs.empty() ? "No two submissions have a long passage in common."
                        : "These are the closest pairs; similarity.csv has all. Similar code is a "
                          "reason to look, "
                          "not proof of copying: students who follow the same lecture write "
                          "similar code. No score was changed.";
  html += "</p>\n";
  for (const SimilarPair& pair : pairs) {
    if (pair.passages.empty()) continue;
    html += "<details><summary>" + escapeHtml(pair.first) + " and " + escapeHtml(pair.second) +
            ": " + std::to_string(pair.percent) + "%</summary>\n";
    for (const auto& [first, second] : pair.passages)
      html += "<div class=\"pair\"><pre>" + escapeHtml(first) + "</pre><pre>" + escapeHtml(second) +
              "</pre></div>\n";
    html += "</details>\n";
  }
  return html + "</section>\n";
}

}  // namespace twosat::grade
