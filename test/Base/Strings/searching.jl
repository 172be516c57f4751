# Searching, splitting and replacing.
shows(xs...) = println(join(map(repr, xs), " | "))
fails(f) = println(try repr(f()) catch e; e isa MethodError ? "MethodError" : sprint(showerror, e) end)

for s in ("añb añb", SubString("-añb añb-añb", 2, 10)); shows(findfirst('ñ', s), findlast('ñ', s), findfirst("añ", s), findlast("añ", s), findnext("b", s, 5), findprev("añ", s, 6), findprev('a', s, 5), findfirst("", s), findlast("", s), findfirst("b-", s), findfirst(isspace, s), findlast(isspace, s), findall("ñb", s), findall('a', s), findall(isspace, s), count("añ", s), count('b', s), count(isletter, s)); end
shows(findall("aa", "aaaa"), findall("aa", "aaaa"; overlap = true), findall("", "ab"), findnext('a', "a", 2), occursin("", ""), occursin('a', "b"), contains("ab", "b"), contains("b")("ab"), occursin("ab")("a"), 'a' in "ab")
fails(() -> findnext('a', "a", 3))
fails(() -> findnext('a', "éa", 2))
fails(() -> "a" in "ab")
shows(startswith("ab", "a"), startswith("ab", ""), startswith("a", "ab"), startswith("ab", ['a', 'c']), startswith("", 'a'), endswith("aé", "é"), endswith("aé", "\xa9"), endswith("ab", ('b',)), endswith("b")("ab"), startswith(SubString("xab", 2), "ab"))
shows(strip("  a b\n"), lstrip("  a "), rstrip(" é  "), strip("xxaxx", 'x'), strip("[a]", ['[', ']']), strip(isdigit, "1a2"), strip("   "), chop("aé"), chop("abcd"; head = 1, tail = 2), chop(""), chop("a"; head = 5, tail = 5), chomp("a\r\n"), chomp("a\n\n"), chomp(""), chopprefix("abc", "ab"), chopsuffix("abc", "x"))
fails(() -> strip("a", "b"))
for args in (("a b  c ",), ("",), ("", ','), ("a,,b,", ','), (",a", ","), ("a::b", "::"), ("aéb", ""), ("a,b;c", [',', ';']), ("a1b", isdigit), (SubString("xa b", 2), ' ')); shows(map(String, split(args...)), map(String, split(args...; limit = 2)), map(String, split(args...; keepempty = false))); end
shows(rsplit("a.b.c", '.'; limit = 2), rsplit("a  b"), rsplit("a,,b,", ","), rsplit("abc", ""), collect(eachsplit("a b")), split(" a b c"; limit = 2))
shows(replace("abab", "a" => "x"), replace("abab", 'a' => "", 'b' => 'a'), replace("abc", "" => "-"), replace("aaa", "a" => 1; count = 2), replace("a b", isspace => '_'), replace("abc", ['a', 'c'] => uppercase), replace("abc", "bc" => uppercase), replace("abc", "ab" => "1", "a" => "2"), replace("", "" => "x"), replace("éé", "é" => "e"; count = 0))
fails(() -> replace("a", "a" => "b"; count = -1))
