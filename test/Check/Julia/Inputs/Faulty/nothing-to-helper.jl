double(x) = 2x # expect: no-method
function main(args)
    n = tryparse(Int, get(args, 1, "1"))
    println(double(n))
end
main(ARGS)
