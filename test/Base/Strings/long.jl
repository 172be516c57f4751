# Each of these would be quadratic if a step copied the rest of the text.
# RUN: jabs run %s | FileCheck %s
# CHECK: 50000 5000
# CHECK-NEXT: 50000 50000
# CHECK-NEXT: 199999
text = strip(" " * join(1:50_000, ", "))
println(length(split(text, r",\s*")), ' ', count(r"7\b", text))
println(length(rsplit(text, ", ")), ' ', length(rsplit(String(text), ", ")))
println(length(readuntil(IOBuffer("a:"^100_000 * "::"), ":::")))
