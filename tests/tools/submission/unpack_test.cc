#include "tools/submission/unpack.h"

#include <zlib.h>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

using support::Files;

class Unpacking : public Classroom {
 protected:
  submission::Unpacked unpack(const std::string& name) const {
    if (std::filesystem::is_directory(path(name)))
      return submission::unpack(submission::listFolder(path(name)));
    return submission::unpack({{"", support::FileKind::kRegular, path(name)}});
  }
};

TEST_F(Unpacking, TakesOnlySourcesFromInside) {
  write("s/grün/SatSolver.cc", "solver");
  write("outside.h", "outside");
  out("ln -s ../../outside.h s/grün/link.h; mkfifo s/pipe.h; cd s; tar -Pczf ../s.tar.gz . "
      "../outside.h $PWD/../outside.h; zip -qry ../s.zip grün");
  for (const char* submission : {"s", "s.tar.gz", "s.zip"}) {
    const submission::Unpacked unpacked = unpack(submission);
    EXPECT_EQ(unpacked.files, (support::Files{{"grün/SatSolver.cc", "solver"}})) << submission;
    EXPECT_TRUE(contains(unpacked.doubts.at(0), "was left out"));
  }
}

TEST_F(Unpacking, OpensArchivesInArchivesUpToFourDeep) {
  write("a.cc", "deep");
  out("bsdtar -a -cf 1.7z a.cc; tar -czf 2.tar-1.gz 1.7z; zip -q 3.zip 2.*; zip -q 4.ZIP 3.zip; "
      "zip -q 5.zip 4.ZIP");
  EXPECT_EQ(unpack("4.ZIP").files, (support::Files{{"3.zip/2.tar-1.gz/1.7z/a.cc", "deep"}}));
  EXPECT_EQ(unpack("5.zip").files, support::Files());
  EXPECT_EQ(unpack("5.zip").doubts.at(0),
            "'1.7z' cannot be opened (archives are nested more than 4 deep)");
}

TEST_F(Unpacking, RefusesWhatUnpacksPastTheLimits) {
  out("truncate -s 300M big; tar --zstd -cf bomb.tar.zst big; truncate -s 100M 1.zip 2.zip 3.zip; "
      "zip -q1 bombs.zip [123].zip; truncate -s 17M a.cc; zip -q1 source.zip a.cc");
  for (const char* name : {"bomb.tar.zst", "bombs.zip", "source.zip"})
    EXPECT_THROW(unpack(name), submission::NeedsReview) << name;
}

TEST_F(Unpacking, DamageMattersOnlyWhereSourceCodeCouldBe) {
  write("a.cc", "source code");
  write("report.pdf", "a long report");
  out("zip -q0 s.zip report.pdf a.cc; tar -czf - a.cc | head -c 60 > cut.tgz; touch empty.zip; "
      "zip -qP secret locked.zip a.cc; sed 's/long report/torn report/' s.zip > pdf.zip; "
      "sed 's/source code/source c0de/' s.zip > code.zip");
  EXPECT_EQ(unpack("pdf.zip").files, (support::Files{{"a.cc", "source code"}}));
  EXPECT_TRUE(unpack("pdf.zip").doubts.empty());
  for (const char* name : {"code.zip", "cut.tgz", "empty.zip", "locked.zip", "a.cc"}) {
    EXPECT_EQ(unpack(name).files, support::Files()) << name;
    EXPECT_TRUE(contains(unpack(name).doubts.at(0), "the archive cannot be opened"));
  }
}

TEST_F(Unpacking, ReadsNamesThatAreWronglyFlaggedAsUtf8) {
  write(
      "\xDC"
      "bung/a.cc",
      "source");
  std::string zip = out("LC_ALL=C zip -qD s.zip */a.cc; cat s.zip");
  ASSERT_TRUE(contains(zip, "PK\1\2"));
  zip.at(7) |= 0x08;
  zip.at(zip.find("PK\1\2") + 9) |= 0x08;
  write("s.zip", zip);
  EXPECT_EQ(unpack("s.zip").files, (support::Files{{"\xDC"
                                                    "bung/a.cc",
                                                    "source"}}));
}

TEST_F(Unpacking, NamesTheTwoFormatsThatItCannotUnpack) {
  write("a.cc", std::string(1000, 'a'));
  std::string zip = out("zip -q s.zip a.cc; cat s.zip");
  ASSERT_TRUE(contains(zip, "PK\1\2"));
  constexpr char kDeflate64 = 9;
  zip.at(8) = zip.at(zip.find("PK\1\2") + 10) = kDeflate64;
  write("s.zip", zip);
  EXPECT_TRUE(
      contains(unpack("s.zip").doubts.at(0), "Deflate64, which is not supported; unpack it"));

  // A block of RAR 4 starts with the lower half of its checksum.
  const auto block = [](const std::string& bytes) {
    const uLong sum = ::crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
    return std::string{static_cast<char>(sum), static_cast<char>(sum >> 8)} + bytes;
  };
  const std::string archive = std::string("\x73\x08\0\x0D", 4) + std::string(7, '\0');
  const std::string solidFile = std::string("\x74\x10\x80\x24", 4) + std::string(20, '\0') +
                                std::string("\4\0\0\0\0\0a.cc", 10);
  write("s.rar", std::string("Rar!\x1A\7\0", 7) + block(archive) + block(solidFile));
  EXPECT_TRUE(
      contains(unpack("s.rar").doubts.at(0), "solid RAR 4 archive, which is not supported"));
}

TEST_F(Unpacking, DecodesSourcesAsWindowsSavesThem) {
  out(R"(mkdir s; cd s; for e in UTF-16 UTF-16BE; do echo '// é' | iconv -f UTF-8 -t $e > $e.h; done
         printf '\357\273\277x\032' > A.CPP.txt)");
  const submission::Unpacked unpacked = unpack("s");
  EXPECT_EQ(unpacked.files,
            (support::Files{{"UTF-16.h", "// é\n"}, {"UTF-16BE.h", "// é\n"}, {"A.CPP", "x"}}));
  EXPECT_EQ(unpacked.notes.size(), 2U);
}

}  // namespace
}  // namespace twosat::test
