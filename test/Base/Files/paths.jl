include("../Inputs/results.jl")

const PATHS = ("", "/", "a", "a/", "/a/b.txt", "a//b/", "//a", ".rc", "a.b/c", "a.tar.gz", "a/..", "../../a/./b/../c", "/../a.", "a/.", "..")

@results begin
    map(splitdir, PATHS)
    map(splitext, PATHS)
    map(splitpath, PATHS)
    map(normpath, PATHS)
    (map(isdirpath, PATHS), map(isabspath, PATHS))
    (dirname("a/b"), basename("a/b"), splitdrive("/a"), basename(SubString("é/ü")))
    (joinpath("a", "b"), joinpath("a/", "b", ""), joinpath("a", "/b"), joinpath("", "a"), joinpath(["x", "y"]), joinpath("a"))
    (abspath("/a/../b"), abspath("x", "y") == joinpath(pwd(), "x/y"), normpath("a", "..", "b"))
    (relpath("/a/b/c", "/a"), relpath("/a", "/a/b/c"), relpath("/a/x", "/a/y"), relpath("a", "a"), relpath("a/b"))
    withenv(() -> (homedir(), expanduser("~/a"), expanduser("a~"), contractuser("/h/a"), contractuser("/x")), "HOME" => "/h")
    withenv(tempdir, "TMPDIR" => "/var/")
end
