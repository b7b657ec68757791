"""Sources of emissions that methodologies share. Each declares the inputs that it reads."""
