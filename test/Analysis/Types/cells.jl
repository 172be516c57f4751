# RUN: %infer %s

rate = 0.25
#? taxed(::Int64) => Float64
taxed(x) = x * rate

# Only the last value counts.
title = 1
title = "report"
#? heading() => String
heading() = title

# A store in a method counts, whether or not anything calls it.
level = 0
raise!() = (global level += 0.5)
#? current() => Union{Float64, Int64}
current() = level

mode = :fast
setmode!(m) = (global mode = m)
#? getmode() => Any
getmode() = mode

# So does one through the module.
depth = 1
deepen!() = (Main.depth = "deep")
#? getdepth() => Any
getdepth() = depth

maybe = 1
if rand(Bool)
    maybe = nothing
end
#? getmaybe() => Union{Nothing, Int64}
getmaybe() = maybe

const TABLE = [(print(""); 1.0)]
#? lookup(::Int64) => Float64
lookup(i) = TABLE[i]

#? tally(::Int64) => Int64
function tally(n)
    count = 0
    foreach(_ -> count += 1, 1:n)
    count
end

#? escapes() => Any
function escapes()
    held = 0
    global setter = x -> (held = x)
    setter(1)
    held
end
