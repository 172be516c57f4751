//===- RandomGenerator.h - Random staged programs ---------------*- C++ -*-===//

#ifndef JABS_TEST_UNIT_ANALYSIS_SCOPES_RANDOMGENERATOR_H
#define JABS_TEST_UNIT_ANALYSIS_SCOPES_RANDOMGENERATOR_H

#include <string>

namespace jabs::test {

/// The text of a generator that is dense in nested delimiters. Most have the
/// right types and enough delimiters, but no care is taken over scopes.
std::string randomGenerator(unsigned seed);

} // namespace jabs::test

#endif // JABS_TEST_UNIT_ANALYSIS_SCOPES_RANDOMGENERATOR_H
