# Each of these would be quadratic if a step copied the rest of the text.
text = strip(" " * join(1:50_000, ", "))
println(length(split(text, r",\s*")), ' ', count(r"7\b", text))
println(length(rsplit(text, ", ")), ' ', length(rsplit(String(text), ", ")))
println(length(readuntil(IOBuffer("a:"^100_000 * "::"), ":::")))

# A part of a string is searched as if there were nothing around it.
part = SubString("xaé-bx", 2, 6)
println(match(r"^\w+", part).match, findfirst(r"b$", part), occursin(r"(?<=x)a|bx", part))
println(findlast("é", part), findlast("x", part), findprev("aé", part, 2), findprev("aé", part, 1))
