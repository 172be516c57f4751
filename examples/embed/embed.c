// Embeds jabs through its C API.

#include "jabs-c/Engine.h"

#include <stdio.h>
#include <string.h>

static MlirStringRef text(const char *string) {
  return mlirStringRefCreate(string, strlen(string));
}

static void printLine(MlirStringRef line, void *label) {
  printf("%s: %.*s\n", (const char *)label, (int)line.length, line.data);
}

static int8_t offset(void) { return -3; }

int main(void) {
  JabsEngine engine = jabsEngineCreate();
  jabsEngineRegisterFunction(engine, text("offset()::Int8"), (void *)offset);
  jabsEngineAddUnitPasses(engine, text("cse"));
  jabsEngineAdd(engine, JabsFormatSource, text("shift(x) = x + offset()"),
                text("shift.jl"));
  jabsEngineInferType(engine, text("shift(::Float32)"), printLine, "type");
  int32_t (*shift)(int32_t) = (int32_t (*)(int32_t))jabsEngineLookup(
      engine, text("shift(::Int32)::Int32"));
  if (jabsEngineTakeError(engine, printLine, "unexpected") != JabsFaultNone)
    return 1;
  printf("shift: %d\n", shift(45));

  jabsEngineAdd(engine, JabsFormatSource, text("f(x = "), text("broken.jl"));
  JabsFault fault = jabsEngineTakeError(engine, printLine, "error");
  jabsEngineDestroy(engine);
  return fault == JabsFaultInput ? 0 : 1;
}
