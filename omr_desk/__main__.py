from omr_desk.cli import main

main()
