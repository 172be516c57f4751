# Base names these functions, and Random holds their methods.

function rand end
function randn end
