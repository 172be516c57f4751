include("../Inputs/results.jl")

@enum Colour red green blue
@enum Level::UInt8 begin
    low = 1
    high = 10
    top
end

@results begin
    (red, Int(green), Colour(2), Integer(high), Symbol(top))
    (instances(Colour), instances(Level))
    (typemin(Level), typemax(Level), red < green, red == red, hash(red) == hash(Colour(0)))
    (string(blue), sizeof(Level), Colour <: Enum{Int32})
    [red, blue]
    Colour(3)
    repr("text/plain", high)
    repr("text/plain", Colour)
end
