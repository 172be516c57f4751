# A part of a string is searched as if there were nothing around it.
part = SubString("xaé-bx", 2, 6)
println(match(r"^\w+", part).match, findfirst(r"b$", part), occursin(r"(?<=x)a|bx", part))
println(findlast("é", part), findlast("x", part), findprev("aé", part, 2), findprev("aé", part, 1))
