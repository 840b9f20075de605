import type { Messages, QueryBarLabels } from 'kql-query-bar';

/** Some of the bar's texts in Arabic. Those left out stay in English. */
export const arabicLabels: Partial<QueryBarLabels> = {
  query: 'استعلام البحث',
  clear: 'مسح الاستعلام',
  submit: 'بحث',
  switchLanguage: 'اللغة: {language}. التبديل إلى {other}',
  suggestions: 'الاقتراحات',
  suggestionCount: 'الاقتراحات: {count}',
  operatorBadge: 'معامل',
  valueBadge: 'قيمة',
  keywordBadge: 'منطق',
  warning: 'تحذير',
  error: 'خطأ',
};

/** Some of the texts of checks and suggestions in Arabic. */
export const arabicMessages: Partial<Messages> = {
  'unknown-field.near': 'لا يوجد حقل باسم {field}. هل تقصد {nearest}؟',
  'fix.replace': 'تغيير إلى {text}',
  'keyword.and': 'يجب أن يتطابق الطرفان',
  'keyword.or': 'يكفي أن يتطابق أحد الطرفين',
};
