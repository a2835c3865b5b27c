"""What a decision says, built once. Text, Markdown, the sheet and the page choose from it and lay it out."""
