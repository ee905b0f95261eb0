#pragma once

namespace twosat::support {

// Asks for the next few megabytes of the heap to lie on huge pages, and to be used again rather
// than given back. On an everyday formula, the first touch of each small page is half of the run.
// It changes the whole process, so it is for a program's main and not for the library.
void prepareHeap();

}  // namespace twosat::support
