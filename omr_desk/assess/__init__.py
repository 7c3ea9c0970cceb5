"""Pure: reports, inputs and history in; figures out, each with its explanation."""
