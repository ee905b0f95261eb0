#include "tools/submission/unpack.h"

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "support/course/pattern.h"
#include "support/files.h"
#include "text/decoder.h"
#include "tools/kit/kit.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMaxMebibytes = 256;
constexpr std::size_t kMaxSourceBytes = std::size_t{16} << 20;

// Notepad, and some upload forms, add .txt to what they do not know.
fs::path withoutTxt(fs::path path) {
  const bool added = lowerCase(path.extension().native()) == ".txt" && syntax::isCode(path.stem());
  return added ? path.replace_extension() : path;
}

bool isSource(const fs::path& path) {
  return path.filename() == "Makefile" || syntax::isHeader(withoutTxt(path)) ||
         syntax::isImplementation(withoutTxt(path));
}

class Unpacker {
 public:
  explicit Unpacker(FileSelection wanted) : selection_(wanted) {}

  Unpacked run(const std::vector<Upload>& uploads) && {
    for (const Upload& upload : uploads) {
      if (isGenerated(upload.name)) continue;
      budget_.spendFile();
      if (upload.kind == support::FileKind::kFolder) continue;
      if (!upload.name.empty() && !wants(upload.name, upload.kind)) continue;
      if (isKept(upload.name)) {
        countSource(fs::file_size(upload.file));
        addSource(upload.name, support::readAll(upload.file));
      } else {
        open(upload.name, 1, [&](const support::VisitMember& visit) {
          support::forEachMemberOfFile(upload.file, budget_, visit);
        });
      }
    }
    while (!waiting_.empty()) {
      Inner inner = std::move(waiting_.back());
      waiting_.pop_back();
      open(inner.name, inner.depth, [&](const support::VisitMember& visit) {
        support::forEachMember(std::move(inner.bytes), budget_, visit);
      });
    }
    if (selection_ != FileSelection::kAllFiles) dropAddedEndings();
    return std::move(result_);
  }

 private:
  struct Inner {
    fs::path name;
    int depth;
    std::string bytes;
  };

  // Any other file that is wanted is an archive.
  static bool isKept(const fs::path& path) {
    return !path.empty() && !support::archiveStem(path.filename());
  }

  void open(const fs::path& archive, int depth,
            const std::function<void(const support::VisitMember&)>& walk) {
    try {
      if (depth > kMaxNesting)
        throw support::UnreadableArchive("archives are nested more than " +
                                         std::to_string(kMaxNesting) + " deep");
      walk([&](const support::ArchiveMember& member) { take(archive, depth, member); });
    } catch (const support::UnreadableArchive& error) {
      result_.doubts.push_back(
          (archive.empty() ? "the archive" : quote(archive.filename().native())) +
          " cannot be opened (" + error.what() + ')');
    }
  }

  void take(const fs::path& archive, int depth, const support::ArchiveMember& member) {
    if (!wants(member.name, member.kind)) return;
    const bool source = isKept(member.name);
    std::string content;
    member.read([&](std::string_view chunk) {
      if (source) countSource(chunk.size());
      content += chunk;
    });
    if (source) return addSource(archive / member.name, content);
    waiting_.push_back({archive / member.name, depth + 1, std::move(content)});
  }

  bool wants(const fs::path& path, support::FileKind kind) {
    constexpr std::size_t kLongestPath = 240;
    if (kind == support::FileKind::kFolder || isClutter(path) || isGenerated(path)) return false;
    if (kit::isSelfCheck(path.parent_path())) return false;
    if (result_.otherLanguage.empty() && syntax::isOtherLanguage(withoutTxt(path)) &&
        !kit::isSelfCheck(path))
      result_.otherLanguage = path;
    const bool wanted = isWorthReading(path, selection_);
    result_.leftOutFiles |= !wanted;
    const bool escapes =
        path.is_absolute() || std::find(path.begin(), path.end(), "..") != path.end();
    const char* const objection =
        escapes                                         ? "its path leads outside the submission"
        : kind == support::FileKind::kSpecial           ? "it is a link or a special file"
        : wanted && path.native().size() > kLongestPath ? "its path is too long"
                                                        : nullptr;
    if (objection == nullptr) return wanted;
    const std::string note = quote(path.native()) + " was left out: " + objection;
    if (wanted) {
      result_.doubts.push_back(note);
    } else if (result_.notes.size() < 5) {
      result_.notes.push_back(note + '.');
    }
    return false;
  }

  void addSource(const fs::path& name, const std::string& bytes) {
    if (selection_ != FileSelection::kCpp) {
      result_.files[name] = bytes;
      return;
    }
    const std::string& text = result_.files[name] = decodedSource(bytes);
    if (bytes.find('\0') != std::string::npos && text.find('\0') == std::string::npos)
      result_.notes.push_back(quote(name.filename().native()) + " was converted to UTF-8.");
  }

  // Beside a.py, which may be the kit's empty solver, a.py.txt becomes a.txt.py.
  void dropAddedEndings() {
    for (auto& [path, bytes] : std::exchange(result_.files, {})) {
      fs::path name = withoutTxt(path);
      if (name != path && result_.files.contains(name))
        name.replace_extension(".txt" + name.extension().native());
      result_.files.emplace(name, std::move(bytes));
    }
  }

  void countSource(std::size_t bytes) {
    sourceBytes_ += bytes;
    const std::size_t limit =
        selection_ == FileSelection::kCpp ? kMaxSourceBytes : kMaxMebibytes << 20;
    if (sourceBytes_ > limit)
      throw support::TooLargeToUnpack("its source files are larger than the limit of " +
                                      std::to_string(limit >> 20) + " MiB");
  }

  FileSelection selection_;
  Unpacked result_;
  std::vector<Inner> waiting_;
  support::UnpackingLimit budget_{kMaxMebibytes, 20'000};
  std::size_t sourceBytes_ = 0;
};

}  // namespace

// Visual Studio saves and compiles UTF-16, and ends a file at Ctrl-Z. GCC does neither.
std::string decodedSource(const std::string& bytes) {
  try {
    std::string text = decodedText(bytes, "");
    if (text.ends_with('\x1A')) text.pop_back();
    return text;
  } catch (const FileError&) {
    return bytes;  // The compiler will say what it makes of them.
  }
}

std::vector<Upload> listFolder(const fs::path& folder) {
  std::vector<Upload> uploads;
  for (fs::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
    const fs::file_status status = entry->symlink_status();
    if (isClutter(entry->path().filename())) entry.disable_recursion_pending();
    uploads.push_back({entry->path().lexically_relative(folder),
                       fs::is_directory(status)      ? support::FileKind::kFolder
                       : fs::is_regular_file(status) ? support::FileKind::kRegular
                                                     : support::FileKind::kSpecial,
                       entry->path()});
  }
  std::ranges::sort(uploads, {}, &Upload::name);
  return uploads;
}

bool isClutter(const fs::path& path) {
  return std::any_of(path.begin(), path.end(), [](const fs::path& part) {
    return part == "__MACOSX" || (part.native().starts_with('.') && part != "." && part != "..");
  });
}

bool isGenerated(const fs::path& path) {
  static const support::Pattern pattern(
      R"((^|/)(site-packages/|__pycache__/|lib/python3\.\d+t?/|lib64$|bin/(python|𝜋thon)[\d.]*$|CMakeFiles/|_deps/))");
  return !pattern.search(path).empty();
}

bool isWorthReading(const fs::path& name, FileSelection wanted) {
  return wanted == FileSelection::kAllFiles || isSource(name) ||
         support::archiveStem(name.filename()) ||
         (wanted == FileSelection::kCode && syntax::isCode(withoutTxt(name)));
}

std::string noteOnNumberedCopies(const std::string& solver) {
  return "There are numbered copies of " + printableLine(solver) + ". " + kAdviceOnNumberedCopies;
}

Unpacked unpack(const std::vector<Upload>& uploads, FileSelection wanted) {
  try {
    return Unpacker(wanted).run(uploads);
  } catch (const support::TooLargeToUnpack& error) {
    throw NeedsReview(error.what());
  }
}

}  // namespace twosat::submission
