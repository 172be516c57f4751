ordered = [v"0.9", v"1-", v"1.0.0-1", v"1.0.0-alpha", v"1.0.0-alpha.1", v"1.0.0-beta.2",
           v"1.0.0-beta.11", v"1", v"1.0.0+5", v"1.0.0+x", v"1+", v"1.2.3", v"1.10"]
println(ordered)
println(all((ordered[i] < ordered[j]) == (i < j) for i in eachindex(ordered), j in eachindex(ordered)))
println(VERSION, " ", VERSION >= v"1.6", " ", @static VERSION < v"1.11-" ? "old" : "new")
v = VersionNumber("v2.3.4-rc.1+build")
println((v.major, v.minor, v.patch, v.prerelease, v.build))
println(VersionNumber(1, 2) == v"1.2.0", " ", hash(v"1") == hash(v"1.0"), " ", v"1" .< [v"2", v"0"])
println(map(text -> tryparse(VersionNumber, text), ["1.2", "", "1.2.3.4", "a", "1.0-?"]))
try
    parse(VersionNumber, "x")
catch e
    println(e)
end
