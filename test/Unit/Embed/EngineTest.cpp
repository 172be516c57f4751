//===- EngineTest.cpp - The C++ embedding API -----------------------------===//

#include "jabs/Embed/Engine.h"

#include <gtest/gtest.h>
#include <thread>

using namespace jabs;

static std::string add(Engine &engine, StringRef source) {
  return llvm::toString(engine.add(Engine::Format::Source, source, "test.jl"));
}

template <typename Function>
static Function *lookup(Engine &engine, StringRef signature) {
  return reinterpret_cast<Function *>(llvm::cantFail(engine.lookup(signature)));
}

static std::string lookupError(Engine &engine, StringRef signature) {
  return llvm::toString(engine.lookup(signature).takeError());
}

TEST(Engine, FunctionPointerFollowsRedefinition) {
  Engine engine;
  ASSERT_EQ(add(engine, "step1() = 1; f(x) = x + step1()"), "");
  auto *f = lookup<int64_t(int64_t)>(engine, "f(::Int64)::Int64");
  EXPECT_EQ(f(1), 2);
  ASSERT_EQ(add(engine, "step1() = 10"), "");
  EXPECT_EQ(f(1), 11);
  ASSERT_EQ(add(engine, "step1() = 0.5"), "");
  EXPECT_EQ(f(1), 0);
  EXPECT_NE(llvm::toString(engine.takeCallError()).find("TypeError"),
            std::string::npos);
  EXPECT_EQ(llvm::toString(engine.takeCallError()), "");
}

static int16_t mix(int8_t a, uint8_t b, bool negates, float scale) {
  return static_cast<int16_t>((a + b) * scale * (negates ? -1 : 1));
}

TEST(Engine, PassesNarrowTypesBothWays) {
  Engine engine;
  StringRef signature = "mix(::Int8, ::UInt8, ::Bool, ::Float32)::Int16";
  llvm::cantFail(
      engine.registerFunction(signature, reinterpret_cast<void *>(mix)));
  EXPECT_EQ(lookup<decltype(mix)>(engine, signature)(-100, 200, true, 2.5F),
            -250);
}

TEST(Engine, GoesOnAfterEveryKindOfFailure) {
  Engine engine;
  EXPECT_EQ(add(engine, "exit(3)"), "the program called exit(3)");
  EXPECT_NE(add(engine, "x = ("), "");
  EXPECT_NE(
      add(engine, "deep(n) = deep(n + 1) + 1; deep(0)").find("StackOverflow"),
      std::string::npos);
  EXPECT_NE(add(engine, "download").find("not supported"), std::string::npos);
  EXPECT_NE(llvm::toString(engine.add(Engine::Format::IR, "jl.nonsense", "x")),
            "");
  EXPECT_NE(llvm::toString(engine.addUnitPasses("no-such-pass")), "");
  EXPECT_EQ(add(engine, "g(x::Int) = x"), "");
  EXPECT_EQ(lookupError(engine, "g(::Float64)::Int64"),
            "no method matches g(::Float64)");
  EXPECT_NE(lookupError(engine, "g(::Int64)"), "");
  EXPECT_NE(lookupError(engine, "g(::String)::Int64"), "");
  EXPECT_EQ(llvm::cantFail(engine.inferType("g(::Int64)")), "Int64");
}

TEST(Engine, EnginesRunSideBySideOnThreads) {
  std::array<int64_t, 2> results = {};
  auto work = [&](int64_t index) {
    Engine engine;
    add(engine,
        "struct Item; n::Int; end; const BASE = " + std::to_string(index) +
            "; total(n) = sum(item.n for item in Any[Item(i + BASE) "
            "for i in 1:n])");
    results[index] =
        lookup<int64_t(int64_t)>(engine, "total(::Int)::Int")(100000);
  };
  std::thread first(work, 0), second(work, 1);
  first.join();
  second.join();
  EXPECT_EQ(results[0], 5000050000);
  EXPECT_EQ(results[1], 5000150000);
}
