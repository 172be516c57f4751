names = [:double, :triple]
push!(names, :quadruple)
for (i, name) in enumerate(names)
    println("defining ", name)
    @eval $name(x) = x * $(i + 1)
end
if VERSION >= v"1.6"
    modern(x) = x + 1
else
    modern(x) = ancient(x)
end
if isempty(ARGS)
    greet() = "hi"
else
    greet() = 1
end
println(double(1), quadruple(2), modern(1), greet())
