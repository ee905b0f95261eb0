// Java projects come in the layouts of many IDEs and build tools, and javac knows only one.
#pragma once

#include <string>
#include <vector>

#include "support/files.h"

namespace twosat::submission {

// The package that a source file declares, or "" for none.
std::string javaPackageOf(const std::string& source);
// "a/b/" for a.b.
std::string folderOfPackage(std::string package);

// The Java files, as javac wants them: in UTF-8, in the folder of their package, and named after
// their public class. Unit tests and module-info.java are left out. Of two files for one place,
// this takes the one whose path is most like `favourite`.
support::Files inJavacsLayout(const support::Files& files, const std::string& favourite = "");

// Makes `main` the class Main of that package, and gives the default package a Main that calls it.
void addJavaMain(support::Files& files, const std::string& main, const std::string& package);

// The classes that those files import, and that are neither theirs nor the JDK's.
std::vector<std::string> foreignImportsIn(const support::Files& files);

}  // namespace twosat::submission
