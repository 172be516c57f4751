include("../Inputs/results.jl")
using Unicode

@results begin
    map(form -> codepoint.(collect(Unicode.normalize("e\u301ﬁé", form))), (:NFC, :NFD, :NFKC, :NFKD))
    Unicode.normalize("a", :NFX)
    (Unicode.normalize("JúLiA"; casefold = true, stripmark = true), Unicode.normalize("a\r\nb\x01"; newline2lf = true, stripcc = true))
    (Unicode.normalize("a\u00adb"; stripignore = true), Unicode.normalize("µ"; compat = true), Unicode.normalize("‐"; lump = true))
    (g = graphemes("ae\u301🇫🇷🇩🇪\r\n"); (collect(g), length(g), eltype(g), collect(graphemes(""))))
    (graphemes("abc"), graphemes("e\u301xyz", 1:2), graphemes("abc", 2:1), graphemes("a") == graphemes("a"))
    (isequal_normalized("é", "e\u301"), isequal_normalized("É", "e"), isequal_normalized("É", "e"; casefold = true, stripmark = true))
    (Unicode.isassigned('a'), Unicode.isassigned(0x378))
end
println(Base.Unicode.isassigned('a'), Base.Unicode.isassigned(0x378))
