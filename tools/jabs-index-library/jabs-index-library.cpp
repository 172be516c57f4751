//===- jabs-index-library.cpp - Makes the image of lib/Base ---------------===//
//
// A step of the build. Usage: jabs-index-library FOLDER OUTPUT
//
//===----------------------------------------------------------------------===//

#include "jabs/Loader/LibraryIndex.h"

using namespace jabs;

int main(int argc, char **argv) {
  SourceManager sources;
  if (argc != 3)
    return sources.report(llvm::errs(),
                          toolError({}, "expected a folder and a file"));
  return sources.report(
      llvm::errs(),
      llvm::writeToOutput(argv[2], [&](raw_ostream &os) -> llvm::Error {
        llvm::Expected<std::string> image =
            LibraryIndex::build(argv[1], sources);
        if (!image)
          return image.takeError();
        os << *image;
        return llvm::Error::success();
      }));
}
