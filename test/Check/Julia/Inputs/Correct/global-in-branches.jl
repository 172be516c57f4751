# Every way out of the statement assigns the global, or its use is guarded.
if length(ARGS) > 5
    println("too many arguments")
    exit(1)
elseif isempty(ARGS)
    name = "world"
else
    name = ARGS[1]
end
println(uppercase(name))

verbose = length(ARGS) > 1
if verbose
    start = time()
    limit = 3
else
    limit = "none"
end
verbose && println(time() - start, limit + 1)

try
    global number = parse(Int, name)
catch
    global number = 0
end
println(number + 1)
