r = 0:0.25:1
for z in (im .* r, r .+ im, (1 + 2im) .- r, r ./ (1 + im), 2im * r, (im .* r) .+ 1, (im .* r) .* 2,
          (r .+ im) .* im, (im * r) / 2, reverse(im * r), (im * r)[2:3])
    println(typeof(z), " ", length(z), " ", collect(z) .+ (0.0 + 0.0im))
end
println(im * r, " ", step(im * r))
println(r' .+ im .* (-1:1.0))
