//===- TypePage.h - Inferred types as a web page ----------------*- C++ -*-===//

#ifndef JABS_REPORT_TYPEPAGE_H
#define JABS_REPORT_TYPEPAGE_H

#include "jabs/Analysis/Types/TypeInference.h"
#include "jabs/Support/Finding.h"

namespace jabs {

/// What inference says about each place in a program's source, over all the
/// specializations that have been added.
class TypeMap {
public:
  /// How well a value is inferred. Of several grades, the last one counts.
  enum class Grade : uint8_t { Concrete, Never, Union, Abstract };

  struct Spot {
    Grade grade = Grade::Concrete;
    /// Such as `x::Int64`. There are none twice, and the worst come first.
    SmallVector<std::pair<Grade, std::string>, 1> descriptions;
    /// Whether there were too many to keep.
    bool hasMore = false;
  };

  /// `inference` must keep details, and its loader must mark assignments.
  explicit TypeMap(TypeInference &inference) : inference(inference) {}

  /// Adds all of the program's own code that `root` or `call` reaches.
  void add(const Specialization &root) { walk(root, /*isHypothetical=*/false); }
  void add(const ResolvedCall &call);
  /// Unless `method` has been reached, adds it with the types that it declares.
  /// That leaves alone all code that `add` has reached.
  void addIfUnreached(Method &method);

  const std::map<SourcePlace, Spot> &spots() const { return byPlace; }

private:
  void walk(const Specialization &root, bool isHypothetical);
  void addBody(const Specialization &body);
  void describe(mlir::Operation *op, const Twine &subject, Fact fact);

  TypeInference &inference;
  std::map<SourcePlace, Spot> byPlace;
  /// Whether each definition was reached only from declared types. It is known
  /// by its location, which the methods for its keywords and defaults share.
  DenseMap<mlir::Location, bool> reached;
  /// Spelling is slow, so it is done once for each operation, call and result.
  llvm::DenseSet<std::tuple<mlir::Operation *, Type *, Type *, Object *>> seen;
};

/// Writes one HTML page, which loads nothing and has no script: `findings`, and
/// then `files` with their types. The first file gives the page its title.
void printTypePage(raw_ostream &os, const TypeMap &types,
                   ArrayRef<SourceFile> files, ArrayRef<Finding> findings);

} // namespace jabs

#endif // JABS_REPORT_TYPEPAGE_H
