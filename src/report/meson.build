plain = [
  'answer_report.cpp', 'canvas.cpp', 'explain.cpp', 'explanation.cpp', 'grade_report.cpp', 'json_text.cpp',
  'marks.cpp', 'plot.cpp', 'polynomial_writer.cpp', 'report.cpp', 'rule_report.cpp', 'solution_json.cpp',
  'spectrum_report.cpp', 'zeros_report.cpp',
]
